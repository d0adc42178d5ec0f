import type { Scores } from '../../dsp/metrics/score.ts';
import type { SoundShape } from '../../dsp/sound.ts';

interface ScoreColumn {
  key: keyof Scores;
  label: string;
  help: string;
  digits: number;
}

/** The figures of a score, as the command and the page show them. */
export const SCORE_COLUMNS: readonly ScoreColumn[] = [
  {
    key: 'spectralConvergenceDb',
    label: 'SC (dB)',
    digits: 2,
    help: 'Spectral convergence: how far the magnitudes are from the reference’s. Lower is better.',
  },
  {
    key: 'logSpectralDistanceDb',
    label: 'LSD (dB)',
    digits: 2,
    help: 'Log-spectral distance, in which quiet parts count as much as loud ones. Lower is better.',
  },
  {
    key: 'snrDb',
    label: 'SNR (dB)',
    digits: 2,
    help: 'How near the waveform is. A rebuilt phase scores under 0 dB, however good it sounds.',
  },
  {
    key: 'siSdrDb',
    label: 'SI-SDR (dB)',
    digits: 2,
    help: 'The SNR at whatever gain fits best. Higher is better.',
  },
  {
    key: 'estoi',
    label: 'ESTOI',
    digits: 3,
    help: 'The predicted intelligibility of speech, up to 1. It says little about music.',
  },
  {
    key: 'delaySamples',
    label: 'Delay',
    digits: 0,
    help: 'By how many samples it is later than the reference. That is undone before scoring.',
  },
];

export function scoreTexts(scores: Partial<Record<keyof Scores, number | null>>): string[] {
  return SCORE_COLUMNS.map(({ key, digits }) => scores[key]?.toFixed(digits) ?? 'n/a');
}

/** Codecs and frames cut or pad a sound by less than this. */
const NEGLIGIBLE_SECONDS = 0.1;

/** What a reader of the scores has to know about how they came about. */
export function scoreRemarks(reference: SoundShape, other: SoundShape, scores: Scores): string[] {
  const seconds = (samples: number): string => `${(samples / reference.sampleRate).toFixed(2)} s`;
  const otherLength = (other.length * reference.sampleRate) / other.sampleRate;
  const isCut = (length: number): boolean =>
    length - scores.samples > NEGLIGIBLE_SECONDS * reference.sampleRate;
  return [
    other.sampleRate !== reference.sampleRate &&
      `It was resampled from ${other.sampleRate} Hz to the reference’s ${reference.sampleRate} Hz.`,
    other.channelCount !== reference.channelCount &&
      'It has another number of channels than the reference, so both were mixed to one.',
    (isCut(reference.length) || isCut(otherLength)) &&
      `It lasts ${seconds(otherLength)} and the reference ${seconds(reference.length)}. Only the ${seconds(scores.samples)} that they share are scored.`,
    scores.snrDb === null && 'The reference is silent there, so there are no scores.',
  ].filter((remark) => remark !== false);
}
