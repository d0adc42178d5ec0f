import type { SoundDocument } from '../../document/document.ts';
import type { DrawEdit } from '../../document/edits/level.ts';
import type { StrokeRegion } from '../../document/edits/region.ts';
import type { ToneEdit } from '../../document/edits/tone.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import { silenceOf, type Sound } from '../../dsp/sound.ts';
import type { Place } from '../course/paths.ts';
import { fitted } from './opening.ts';

/** The part of the plane that is drawn on: small, so that the window's own shape can be seen. */
export const SHEET = { seconds: 1.5, highHz: 1500 };
/** The level of all paint; 0 dB is a full-scale sine. */
export const INK_DB = -26;

/** A low rate leaves few bins above the sheet, so hundreds of iterations take a moment. */
const SAMPLE_RATE = 8000;
const SETTINGS: Settings = {
  ...DEFAULT_SETTINGS,
  fftSize: 512,
  hop: 64,
  algorithm: 'fgla',
  startPhase: 'pghi',
};
const INK = { enabled: true, channel: null, levelDb: INK_DB };

export type Pen = 'hard' | 'tone';
export type Mark = DrawEdit | ToneEdit;

/** `radius` is a share of the sheet's height. The brush is round on a sheet of 3 by 2. */
function strokeThrough(path: Place[], radius: number, softness: number): StrokeRegion {
  return {
    shape: 'stroke',
    points: path.map(({ seconds, hertz }) => ({ seconds, hertz, pressure: 1 })),
    scale: 'linear',
    radiusSeconds: (radius * SHEET.seconds * 2) / 3,
    radiusOnScale: radius * SHEET.highHz,
    softness,
  };
}

/** The edit that a pen makes along a path. */
export function markOf(pen: Pen, path: Place[], radius = 0.025): Mark {
  if (pen === 'hard') return { ...INK, kind: 'draw', region: strokeThrough(path, radius, 0) };
  const region = strokeThrough(path, 0.01, 1);
  return { ...INK, kind: 'tone', region, harmonics: 1, rollOffDb: 6 };
}

const LINE = [
  { seconds: 0.2, hertz: 450 },
  { seconds: 1.3, hertz: 1050 },
];
const BLOCK = { startSeconds: 0.35, endSeconds: 1.15, lowHz: 500, highHz: 1000 };

export const DRAWINGS = {
  line: [markOf('hard', LINE)],
  dot: [markOf('hard', [{ seconds: 0.752, hertz: 750 }], 0.004)],
  block: [
    { ...INK, kind: 'draw', region: { shape: 'box', ...BLOCK, featherSeconds: 0, featherHz: 0 } },
  ],
  tone: [markOf('tone', LINE)],
  none: [],
} satisfies Record<string, Mark[]>;

/** Marks on a sound or on silence, with the phase from PGHI and then from fast Griffin-Lim. */
export function documentOfDrawing(
  marks: readonly Mark[],
  iterations: number,
  ground?: Sound,
): SoundDocument {
  const length = SHEET.seconds * SAMPLE_RATE;
  return {
    source: ground
      ? fitted(ground, SAMPLE_RATE, length)
      : silenceOf({ sampleRate: SAMPLE_RATE, channelCount: 1, length }),
    settings: { ...SETTINGS, iterations },
    edits: marks,
  };
}
