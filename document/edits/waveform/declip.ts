import { declipMargin } from '../../../dsp/restoration/margins.ts';
import { findPlateau, isOn, sharePlateaus } from '../../../dsp/restoration/clipping/levels.ts';
import type { Plateau, Side } from '../../../dsp/restoration/clipping/levels.ts';
import { readSpan, type Span } from '../../../dsp/sound.ts';
import { intersect, widen } from '../../../dsp/spans.ts';
import type { EditParameter } from '../kind.ts';
import { loadRestorers, restorers } from '../restorers.ts';
import type { WaveformKind } from './kind.ts';
import { channelsUnder } from './multiply.ts';
import { restoredSpan, restoringEdit, restoringKind, type RestoringEdit } from './restoring.ts';

/** Finds the levels at which the sound was cut off, and restores the samples that lie on them. */
export interface DeclipEdit extends RestoringEdit {
  kind: 'declip';
  /** The share of each restored peak that is put back, in percent. */
  amount: number;
}

export const declipEdit = restoringEdit<DeclipEdit>('declip', { amount: 100 });

export interface Measured {
  span: Span;
  /** By channel, the upper side and the lower. Null for a channel that has too few other samples. */
  sides: Record<number, [Side, Side] | null>;
}

/** The levels of one channel in one span. They can differ from span to span. */
export interface ClippedSpan extends Span {
  channel: number;
  upper: Plateau | null;
  lower: Plateau | null;
}

export interface Clipping {
  spans: ClippedSpan[];
  /** Somewhere nearly every sample is on a level, as in a square wave. */
  isHopeless: boolean;
}

const MOST_CLIPPED_SHARE = 0.95;

/** The positions among `samples`, which start at `first`, that lie on the levels of a channel. */
export function clippedAmong(
  samples: Float32Array,
  first: number,
  channel: number,
  { spans }: Clipping,
): Int32Array {
  const positions: number[] = [];
  for (const own of spans) {
    if (own.channel !== channel) continue;
    const { start, end } = intersect(own, { start: first, end: first + samples.length });
    for (let at = start - first; at < end - first; at++) {
      if (isOn(own.upper, samples[at]) || isOn(own.lower, -samples[at])) positions.push(at);
    }
  }
  return Int32Array.from(positions);
}

function sidesOf(samples: Float32Array): [Side, Side] | null {
  const [upper, lower] = [findPlateau(samples, 1), findPlateau(samples, -1)];
  if (!upper.plateau && !lower.plateau) return [upper, lower];
  const isBare = (x: number): boolean =>
    x === 0 || isOn(upper.plateau, x) || isOn(lower.plateau, -x);
  const bare = samples.reduce((count, sample) => count + Number(isBare(sample)), 0);
  const silent = samples.reduce((count, sample) => count + Number(sample === 0), 0);
  return bare - silent > MOST_CLIPPED_SHARE * (samples.length - silent) ? null : [upper, lower];
}

const AMOUNT: EditParameter<DeclipEdit> = {
  key: 'amount',
  label: 'Amount',
  help: 'How much of each lost peak is put back. The peaks can pass full scale, so turn down after.',
  min: 0,
  max: 100,
  step: 1,
  unit: '%',
};

export const declip: WaveformKind<DeclipEdit, Measured, Clipping> = {
  label: 'Declip',
  ...restoringKind('declip', AMOUNT),
  load: loadRestorers,
  reads: (_, { sampleRate }, span) => [widen(span, declipMargin(sampleRate))],
  survey: {
    // The sound around a selection is clipped too, and must not pass for intact.
    span: (edit, input) => widen(restoredSpan(edit, input), declipMargin(input.sampleRate)),
    measure: (edit, input, span) => ({
      span,
      sides: Object.fromEntries(
        channelsUnder(edit, input).map((channel) => [
          channel,
          sidesOf(readSpan(input, channel, span)),
        ]),
      ),
    }),
    conclude(edit, measured, input) {
      const spans = channelsUnder(edit, input).flatMap((channel) => {
        const usable = measured.flatMap(({ span, sides }) =>
          sides[channel] ? { span, sides: sides[channel] } : [],
        );
        const [uppers, lowers] = [0, 1].map((side) =>
          sharePlateaus(usable.map(({ sides }) => sides[side])),
        );
        return usable.map(({ span }, at) => ({
          ...span,
          channel,
          upper: uppers[at],
          lower: lowers[at],
        }));
      });
      const isHopeless = measured.some(({ sides }) => Object.values(sides).includes(null));
      return { spans: spans.filter(({ upper, lower }) => upper ?? lower), isHopeless };
    },
    remark(_, { spans, isHopeless }) {
      if (isHopeless)
        return 'Declip left the parts in which nearly every sample is clipped, since nothing there tells what the sound was.';
      return spans.length > 0 ? null : 'Declip found no clipping, and changed nothing.';
    },
  },
  apply({ amount }, input, span, channels, clipping, kernels) {
    const margin = declipMargin(input.sampleRate);
    return channels.map((channel) => {
      const own = readSpan(input, channel, span);
      if (clippedAmong(own, span.start, channel, clipping).length === 0) return own;
      // The outer margin is silent, so that whole frames cover every clipped sample.
      const samples = new Float32Array(own.length + 4 * margin);
      input.read(channel, span.start - margin, samples.subarray(margin, -margin));
      const clipped = clippedAmong(samples, span.start - 2 * margin, channel, clipping);
      const restored = restorers()
        .declipped(kernels, samples, clipped, input.sampleRate)
        .subarray(2 * margin);
      return own.map((x, at) => (restored[at] === x ? x : x + (amount / 100) * (restored[at] - x)));
    });
  },
};
