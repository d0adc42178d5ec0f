import type { SoundDocument } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import type { Bounds } from '../../document/edits/region.ts';
import { render } from '../../document/render.ts';
import type { Settings } from '../../document/settings.ts';
import { fromDb } from '../../dsp/decibels.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound } from '../../dsp/sound.ts';
import { choice, range, shapes, soundName } from '../course/fields.ts';
import { atMost, type Lesson, type Trial } from '../course/lesson.ts';
import { isPath, unpackPath, type Place } from '../course/paths.ts';
import { damaged } from '../damage.ts';
import { framing } from './framing.ts';
import { editOf, snrDb } from './healing-repair.ts';
import { fitted } from './opening.ts';
import { distanceDb } from './resynthesis.ts';
import {
  boxAround,
  cellAt,
  cropped,
  levelAt,
  spectrogramOf,
  type Spectrogram,
} from './spectrogram.ts';

const SECONDS = 2;
/** Drawing and healing are quick at this rate, and it holds all that the pictures show. */
const SAMPLE_RATE = 16000;
export const TOP_HZ = 1000;
const SHOWN_SECONDS = 0.6;
const SETTINGS: Settings = { ...framing(SAMPLE_RATE, 8, 0.064), rebuild: 'edited' };
const HALF_WINDOW_SECONDS = SETTINGS.fftSize / 2 / SAMPLE_RATE;

const FIELDS = {
  sound: soundName('Guitar'),
  /** The middle of the gap in seconds, and its length in milliseconds. */
  time: range(1, 0.4, 1.6, 0.05),
  gap: choice(100, [20, 50, 100, 200, 300]),
  strokes: shapes((path) => isPath(path, { seconds: SECONDS, hertz: 1.1 * TOP_HZ })),
};

type Gap = Omit<Trial<typeof FIELDS>, 'strokes'>;

export interface Filling {
  sound: Sound;
  /** Around the gap. */
  levels: Spectrogram;
  /** E over the frames of the gap, and the SNR of its samples, against the clean sound. */
  errorDb: number | null;
  snrDb: number | null;
}

export interface Drawn extends Filling {
  document: SoundDocument;
}

export function boundsOfGap({ time, gap }: Omit<Gap, 'sound'>): Bounds {
  const half = gap / 2000;
  return { startSeconds: time - half, endSeconds: time + half, lowHz: 0, highHz: SAMPLE_RATE / 2 };
}

function cut(gap: Gap): { clean: Sound; source: Sound } {
  const clean = fitted(gap.sound, SAMPLE_RATE, SECONDS * SAMPLE_RATE);
  return { clean, source: damaged(clean, [{ kind: 'dropout', ...boundsOfGap(gap) }]) };
}

function scored(kernels: Kernels, gap: Gap, clean: Sound, sound: Sound): Filling {
  const { startSeconds, endSeconds } = boundsOfGap(gap);
  const [truth, found] = [clean, sound].map((one) =>
    spectrogramOf(kernels, one, SETTINGS, Infinity),
  );
  const [first, last] = [startSeconds, endSeconds].map((at) => cellAt(found, at, 0).frame);
  const inGap = ({ values, bins }: Spectrogram): Float32Array =>
    values.subarray(first * bins, (last + 1) * bins).map(fromDb);
  const size = {
    frames: (SHOWN_SECONDS * SAMPLE_RATE) / SETTINGS.hop,
    bins: cellAt(found, 0, TOP_HZ).bin + 1,
  };
  const [start, end] = [startSeconds, endSeconds].map((at) => Math.round(at * SAMPLE_RATE));
  const snr = snrDb(clean, sound, { start, end });
  return {
    sound,
    levels: cropped(found, boxAround(found, cellAt(found, gap.time, 0), size)),
    errorDb: snr === null ? null : distanceDb(inGap(found), inGap(truth)),
    snrDb: snr,
  };
}

/** A tone along the part of a path in which the gap has spoilt the frames. */
function toneOf(path: Place[], gap: Bounds, around: Spectrogram): Edit[] {
  const [from, to] = [gap.startSeconds - HALF_WINDOW_SECONDS, gap.endSeconds + HALF_WINDOW_SECONDS];
  const inOrder = path.toSorted((a, b) => a.seconds - b.seconds);
  const [first, last] = [inOrder[0], inOrder[inOrder.length - 1]];
  const [start, end] = [Math.max(first.seconds, from), Math.min(last.seconds, to)];
  if (start >= end) return [];
  const placeAt = (seconds: number): Place => {
    const next = Math.max(
      inOrder.findIndex((place) => place.seconds >= seconds),
      1,
    );
    const [a, b] = [inOrder[next - 1], inOrder[next]];
    const share = (seconds - a.seconds) / (b.seconds - a.seconds || 1);
    return { seconds, hertz: a.hertz + share * (b.hertz - a.hertz) };
  };
  const inside = inOrder.filter(({ seconds }) => seconds > start && seconds < end);
  const points = [placeAt(start), ...inside, placeAt(end)];
  // The pen takes its level from the sound on both sides, as an eyedropper takes a colour.
  const sides = [levelAt(around, from, points[0].hertz), levelAt(around, to, placeAt(end).hertz)];
  const levelDb = Math.min(Math.max(Math.round((sides[0] + sides[1]) / 2), -80), 0);
  const region = {
    shape: 'stroke' as const,
    points: points.map((place) => ({ ...place, pressure: 1 })),
    scale: 'linear' as const,
    radiusSeconds: 0.005,
    radiusOnScale: 10,
    softness: 1,
  };
  return [
    { kind: 'tone', enabled: true, channel: null, region, levelDb, harmonics: 1, rollOffDb: 6 },
  ];
}

/** The gap as the strokes fill it. Each is a tone, which knows nothing of the phase around it. */
export function fillByHand(trial: Trial<typeof FIELDS>, kernels: Kernels): Drawn {
  const { clean, source } = cut(trial);
  const around = spectrogramOf(kernels, source, SETTINGS);
  const edits = trial.strokes.flatMap((path) =>
    toneOf(unpackPath(path), boundsOfGap(trial), around),
  );
  const document = { source, settings: SETTINGS, edits };
  return { ...scored(kernels, trial, clean, render(document, undefined, kernels).sound), document };
}

/** The gap as Heal fills it, and as it was. */
export function fillByHeal(gap: Gap, kernels: Kernels): Record<'healed' | 'clean', Filling> {
  const { clean, source } = cut(gap);
  const edits = [editOf('heal', boundsOfGap(gap), SAMPLE_RATE)];
  const { sound } = render({ source, settings: SETTINGS, edits }, undefined, kernels);
  return { healed: scored(kernels, gap, clean, sound), clean: scored(kernels, gap, clean, clean) };
}

export const INPAINTING: Lesson<typeof FIELDS, Drawn> = {
  fields: FIELDS,
  seconds: SECONDS,
  exercises: [
    {
      id: 'by-hand',
      task: 'Draw across a gap of 100 ms or more until its E is −6 dB or less.',
      judge: ({ gap }, { errorDb }) => [
        gap >= 100 ? atMost('E in the gap', errorDb, -6) : 'The gap is too short.',
      ],
    },
  ],
};
