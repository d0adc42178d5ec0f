import { fromDb } from '../../../dsp/decibels.ts';
import { hissMargin } from '../../../dsp/restoration/margins.ts';
import { readSpan, type SoundShape, type Span } from '../../../dsp/sound.ts';
import { widen } from '../../../dsp/spans.ts';
import type { EditParameter } from '../kind.ts';
import { loadRestorers, restorers } from '../restorers.ts';
import type { WaveformKind } from './kind.ts';
import { channelsUnder } from './multiply.ts';
import {
  mixedIn,
  restoredSpan,
  restoringKind,
  restoringEdit,
  type RestoringEdit,
} from './restoring.ts';

/** Turns down steady noise, which it learns from the sound's quietest moments. */
export interface DehissEdit extends RestoringEdit {
  kind: 'dehiss';
  reductionDb: number;
}

export const dehissEdit = restoringEdit<DehissEdit>('dehiss', { reductionDb: 20 });

/** By channel. */
type Floors = Record<number, Float32Array | null>;

/** A short selection may hold no pause, so the noise is learnt from this much around it as well. */
const CONTEXT_SECONDS = 2;

/** It starts on a grid that all pieces share, so that they have the same frames and meet without a seam. */
function framed(span: Span, { sampleRate }: SoundShape): Span {
  const margin = hissMargin(sampleRate);
  return { start: margin * (Math.floor(span.start / margin) - 1), end: span.end + margin };
}

const REDUCTION: EditParameter<DehissEdit> = {
  key: 'reductionDb',
  label: 'Reduction',
  help: 'How much quieter the noise becomes. A little left in sounds more natural.',
  min: 0,
  max: 60,
  step: 1,
  unit: 'dB',
};

export const dehiss: WaveformKind<DehissEdit, { length: number; floors: Floors }, Floors> = {
  label: 'Denoise (no profile)',
  ...restoringKind('denoise', REDUCTION),
  load: loadRestorers,
  reads: (_, input, span) => [framed(span, input)],
  survey: {
    span: (edit, input) => widen(restoredSpan(edit, input), CONTEXT_SECONDS * input.sampleRate),
    measure(edit, input, span, kernels) {
      const floors = channelsUnder(edit, input).map((channel) => [
        channel,
        restorers().noiseFloor(kernels, readSpan(input, channel, span), input.sampleRate),
      ]);
      return { length: span.end - span.start, floors: Object.fromEntries(floors) };
    },
    conclude(edit, measured, input) {
      // A scrap at the end, which may be a fade, must not speak for the whole sound.
      const longest = measured.reduce((most, { length }) => Math.max(most, length), 0);
      const telling = measured.filter(({ length }) => length >= longest / 2);
      const floorOf = (channel: number, among: typeof measured): Float32Array | null =>
        restorers().commonFloor(
          among.flatMap(({ floors }) => (floors[channel] ? [floors[channel]] : [])),
        );
      const floors = channelsUnder(edit, input).map((channel) => [
        channel,
        floorOf(channel, telling) ?? floorOf(channel, measured),
      ]);
      return Object.fromEntries(floors);
    },
    remark: (_, floors) =>
      Object.values(floors).some((floor) => floor)
        ? null
        : 'Denoise changed nothing, since the sound is silent or too short to learn its noise from.',
  },
  apply(edit, input, span, channels, floors, kernels) {
    const read = framed(span, input);
    return channels.map((channel) => {
      const floor = floors[channel];
      if (!floor || edit.reductionDb === 0) return readSpan(input, channel, span);
      const samples = readSpan(input, channel, read);
      const wet = restorers().suppressHiss(
        kernels,
        samples,
        input.sampleRate,
        floor,
        fromDb(-edit.reductionDb),
      );
      return mixedIn(edit, input, channel, span, wet.subarray(span.start - read.start));
    });
  },
};
