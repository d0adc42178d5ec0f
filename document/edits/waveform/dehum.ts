import type { Hum, HumSighting } from '../../../dsp/restoration/hum/find.ts';
import { readSpan, type SoundShape, type Span } from '../../../dsp/sound.ts';
import { intersect, widen } from '../../../dsp/spans.ts';
import type { EditParameter } from '../kind.ts';
import { loadRestorers, restorers } from '../restorers.ts';
import { SAMPLES_PER_PIECE, type WaveformKind } from './kind.ts';
import { channelsUnder } from './multiply.ts';
import { joinedToNext, mixedIn, restoredSpan, restoringEdit, restoringKind } from './restoring.ts';
import type { RestoringEdit } from './restoring.ts';

/** Finds mains hum, follows its drift, and subtracts the harmonics that are there. */
export interface DehumEdit extends RestoringEdit {
  kind: 'dehum';
  /** Hum that lies further under the sound than this is left. */
  depthDb: number;
}

/** Nearly every recording has some hum. By default, what lies further under the sound is left. */
export const HUM_DEPTH_DB = 45;

export const dehumEdit = restoringEdit<DehumEdit>('dehum', { depthDb: HUM_DEPTH_DB });

export interface Measured {
  span: Span;
  sightings: Record<number, HumSighting>;
}

export interface HumFinding {
  /** The spans that a hum's `courseHz` counts. */
  spans: Span[];
  /** By channel. */
  hums: Record<number, Hum | null>;
}

/** Up to about 3 kHz, which takes in the buzz of a dimmer. */
const HARMONICS = 56;
/** How much of the sound beside a piece goes into its fit. */
const CONTEXT_SECONDS = 3;
/** A short last piece, or a short selection, is surveyed with its surroundings. */
const SURVEYED_SECONDS = 4;

function within(span: Span, { length }: SoundShape): Span {
  return intersect(span, { start: 0, end: length });
}

function contextOf(span: Span, input: SoundShape): Span {
  return within(widen(span, Math.round(CONTEXT_SECONDS * input.sampleRate)), input);
}

const DEPTH: EditParameter<DehumEdit> = {
  key: 'depthDb',
  label: 'Depth',
  help: 'How far under the sound a hum may lie and still be removed. Raise it for faint hum.',
  min: 0,
  max: 100,
  step: 1,
  unit: 'dB',
};

export const dehum: WaveformKind<DehumEdit, Measured, HumFinding> = {
  label: 'Dehum',
  ...restoringKind('dehum', DEPTH),
  load: loadRestorers,
  // The end of a piece fades into the next one's fit.
  reads: (_, input, span) => [contextOf({ ...span, end: span.end + SAMPLES_PER_PIECE }, input)],
  survey: {
    margin: (_, { sampleRate }) => SURVEYED_SECONDS * sampleRate,
    measure(edit, input, span, kernels) {
      const lacking = Math.max(SURVEYED_SECONDS * input.sampleRate - (span.end - span.start), 0);
      const seen = within(widen(span, Math.floor(lacking)), input);
      const sightings = channelsUnder(edit, input).map((channel) => [
        channel,
        restorers().sightHum(kernels, readSpan(input, channel, seen), input.sampleRate),
      ]);
      return { span, sightings: Object.fromEntries(sightings) };
    },
    conclude(edit, measured, input) {
      const hums = channelsUnder(edit, input).map((channel) => [
        channel,
        restorers().concludeHum(measured.map(({ sightings }) => sightings[channel])),
      ]);
      return { spans: measured.map(({ span }) => span), hums: Object.fromEntries(hums) };
    },
    remark({ depthDb }, { hums }) {
      const found = Object.values(hums).filter((hum) => hum !== null);
      if (found.length === 0) return 'Dehum found no mains hum, and changed nothing.';
      const faint = found.find(({ underDb }) => underDb > depthDb);
      return faint
        ? `Dehum left a faint hum at ${faint.hertz.toFixed(1)} Hz. A depth of ${Math.ceil(faint.underDb)} dB removes it.`
        : null;
    },
  },
  apply(edit, input, span, channels, { spans, hums }, kernels) {
    const { demodulate, fittedHum, modulate, trackHum } = restorers();
    const { sampleRate } = input;
    return channels.map((channel) => {
      const hum = hums[channel];
      if (!hum || hum.underDb > edit.depthDb) return readSpan(input, channel, span);
      const estimate = joinedToNext(span, restoredSpan(edit, input), sampleRate, (wanted, from) => {
        const index = spans.findIndex(({ end }) => from < end);
        const seen = contextOf(spans[index], input);
        const cycles = hum.courseHz[index] / sampleRate;
        const harmonics = demodulate(kernels, readSpan(input, channel, seen), cycles, HARMONICS);
        const fitted = fittedHum(harmonics, trackHum(harmonics, sampleRate));
        return modulate(fitted, wanted.start - seen.start, wanted.end - wanted.start);
      });
      const wet = readSpan(input, channel, span).map((x, at) => x - estimate[at]);
      return mixedIn(edit, input, channel, span, wet);
    });
  },
};
