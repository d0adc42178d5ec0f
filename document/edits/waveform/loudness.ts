import { fromDb, toDb } from '../../../dsp/decibels.ts';
import { InputError } from '../../../dsp/input-error.ts';
import { channelWeights } from '../../../dsp/metrics/loudness-channels.ts';
import {
  blockPowers,
  gainToLoudnessDb,
  gatedLoudness,
  isShorterThanBlock,
  SETTLING_SECONDS,
  stepEnergies,
  stepLengthAt,
} from '../../../dsp/metrics/loudness.ts';
import { TRUE_PEAK_MARGIN, truePeak } from '../../../dsp/metrics/peak.ts';
import type { SoundReader, SoundShape, Span } from '../../../dsp/sound.ts';
import type { EditBase } from '../kind.ts';
import type { WaveformKind } from './kind.ts';
import { channelsUnder, checkLevel, multiplied, wholeSound } from './multiply.ts';

/**
 * Brings the integrated loudness (ITU-R BS.1770-4) to a target, with one gain for the whole sound.
 * It never compresses: where the true peak would pass the ceiling, the sound stays quieter.
 */
export interface LoudnessEdit extends EditBase {
  kind: 'loudness';
  targetLufs: number;
  /** The highest true peak allowed, in dBTP. */
  ceilingDb: number;
  /** The speakers, as a WAV file's channel mask. Without it, the channels are in the usual order. */
  channelMask?: number;
}

export interface Measurement {
  /** The weighted energy in each 100 ms step that the span touches, from this step on. */
  firstStep: number;
  energies: number[];
  truePeak: number;
}

export interface LoudnessFinding {
  gainDb: number;
  /** The loudness after the gain, or null for a sound that is too quiet to have one. */
  reachedLufs: number | null;
  /** How much more gain the target needs than the ceiling allows. */
  heldBackDb: number;
  tooShort: boolean;
}

export function loudnessEdit(targetLufs = -16, ceilingDb = -1, channelMask?: number): LoudnessEdit {
  const layout = channelMask ? { channelMask } : {};
  return { kind: 'loudness', enabled: true, channel: null, targetLufs, ceilingDb, ...layout };
}

function measure(edit: LoudnessEdit, input: SoundReader, span: Span): Measurement {
  const weights = channelWeights(input.channelCount, edit.channelMask);
  const energies: number[] = [];
  let peak = 0;
  for (const channel of channelsUnder(edit, input)) {
    stepEnergies(input, channel, span).forEach((energy, step) => {
      energies[step] = (energies[step] ?? 0) + weights[channel] * energy;
    });
    peak = Math.max(peak, truePeak(input, channel, span));
  }
  const firstStep = Math.floor(span.start / stepLengthAt(input.sampleRate));
  return { firstStep, energies, truePeak: peak };
}

function conclude(edit: LoudnessEdit, parts: Measurement[], input: SoundShape): LoudnessFinding {
  const total = new Float64Array(Math.ceil(input.length / stepLengthAt(input.sampleRate)));
  for (const { firstStep, energies } of parts) {
    energies.forEach((energy, step) => (total[firstStep + step] += energy));
  }
  const powers = blockPowers(total, input);
  const tooShort = isShorterThanBlock(input);
  const wantedDb = gainToLoudnessDb(powers, edit.targetLufs);
  if (wantedDb === null) return { gainDb: 0, reachedLufs: null, heldBackDb: 0, tooShort };

  const peak = parts.reduce((most, part) => Math.max(most, part.truePeak), 0);
  const gainDb = Math.min(wantedDb, edit.ceilingDb - toDb(peak));
  const heldBackDb = wantedDb - gainDb;
  const reachedLufs = gatedLoudness(powers, gainDb) ?? edit.targetLufs - heldBackDb;
  return { gainDb, reachedLufs, heldBackDb, tooShort };
}

function remark(edit: LoudnessEdit, finding: LoudnessFinding): string | null {
  const { reachedLufs, heldBackDb, tooShort } = finding;
  if (reachedLufs === null) {
    return 'The sound is silent, or under −70 LUFS, so it has no loudness. Its level is unchanged.';
  }
  const level = (decibels: number): string => decibels.toFixed(1).replace('-', '−');
  const sentences = [];
  if (heldBackDb >= 0.05) {
    sentences.push(
      `The loudness reaches ${level(reachedLufs)} LUFS, not ${level(edit.targetLufs)}, because ` +
        `more gain would take the true peak past the ceiling of ${level(edit.ceilingDb)} dBTP.`,
    );
  }
  if (tooShort) {
    sentences.push(
      'The sound is shorter than the 0.4 s that a loudness meter needs, so it is measured whole.',
    );
  }
  return sentences.join(' ') || null;
}

export const loudness: WaveformKind<LoudnessEdit, Measurement, LoudnessFinding> = {
  label: 'Normalise loudness',
  parameters: [
    {
      key: 'targetLufs',
      label: 'Loudness',
      help: 'The loudness of the whole sound. Podcasts often use −16 LUFS, and broadcasts −23.',
      min: -50,
      max: -5,
      step: 0.5,
      unit: 'LUFS',
    },
    {
      key: 'ceilingDb',
      label: 'Ceiling',
      help: 'The highest true peak allowed. The sound stays quieter rather than pass it.',
      min: -12,
      max: 0,
      step: 0.1,
      unit: 'dBTP',
    },
  ],
  setsLevel: true,
  check({ targetLufs, ceilingDb, channelMask = 0 }) {
    if (channelMask !== channelMask >>> 0) {
      throw new InputError(
        `The channel mask must be a whole number of 32 bits, not ${channelMask}.`,
      );
    }
    checkLevel('loudness in LUFS', targetLufs);
    checkLevel('ceiling in dBTP', ceilingDb);
  },
  reach: wholeSound,
  survey: {
    margin: (_, { sampleRate }) =>
      Math.max(Math.ceil(SETTLING_SECONDS * sampleRate), TRUE_PEAK_MARGIN),
    measure,
    conclude,
    remark,
  },
  apply(_, input, span, channels, { gainDb }) {
    const gain = fromDb(gainDb);
    return multiplied(input, span, channels, () => gain);
  },
};
