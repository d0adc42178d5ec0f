import { damaged, FAULTS } from '../damage.ts';
import type { SoundDocument } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import type { Bounds } from '../../document/edits/region.ts';
import { render } from '../../document/render.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import type { Sound, Span } from '../../dsp/sound.ts';
import { distanceDb } from './resynthesis.ts';

export type Remedy = 'heal' | 'erase';

/** Signal-to-noise ratios in dB against the clean recording; null where that is silent. */
export interface Score {
  /** Over the samples of each of `FAULTS`. */
  faultsDb: (number | null)[];
  overallDb: number | null;
}

export interface Repair {
  sound: Sound;
  score: Score;
}

/** "Where edited" keeps the phase elsewhere, without which waveforms could not be compared. */
const SETTINGS: Settings = { ...DEFAULT_SETTINGS, fftSize: 1024, rebuild: 'edited' };

export function editOf(remedy: Remedy, mark: Bounds, sampleRate: number): Edit {
  const { startSeconds, endSeconds, lowHz, highHz } = mark;
  const box = { startSeconds, endSeconds, lowHz, highHz: Math.min(highHz, sampleRate / 2) };
  const region = { shape: 'box' as const, ...box, featherSeconds: 0, featherHz: 0 };
  const common = { enabled: true, channel: null };
  if (remedy === 'heal') return { ...common, kind: 'heal', region };
  // Heal changes every frame whose window overlaps the mark, so a fair eraser takes the same.
  const halfWindow = SETTINGS.fftSize / 2 / sampleRate;
  const wider = { startSeconds: startSeconds - halfWindow, endSeconds: endSeconds + halfWindow };
  return { ...common, kind: 'erase', region: { ...region, ...wider }, strength: 1 };
}

/** The damaged recording, with one edit for each mark. */
export function documentOfRepair(
  clean: Sound,
  marks: readonly Bounds[],
  remedy: Remedy,
): SoundDocument {
  const edits = marks.map((mark) => editOf(remedy, mark, clean.sampleRate));
  return { source: damaged(clean), settings: SETTINGS, edits };
}

/** `10·log10(Σ x² / Σ (x − y)²)`, with `x` the clean samples. */
export function snrDb(clean: Sound, other: Sound, { start, end }: Span): number | null {
  const [x, y] = [clean, other].map(({ channels }) => channels[0].subarray(start, end));
  const decibels = distanceDb(y, x);
  return decibels === null ? null : -decibels;
}

function scoreOf(clean: Sound, other: Sound): Score {
  const sampleAt = (seconds: number): number => Math.round(seconds * clean.sampleRate);
  return {
    faultsDb: FAULTS.map(({ startSeconds, endSeconds }) =>
      snrDb(clean, other, { start: sampleAt(startSeconds), end: sampleAt(endSeconds) }),
    ),
    overallDb: snrDb(clean, other, { start: 0, end: Infinity }),
  };
}

/** Damages a recording and treats the marks. Only the score sees the clean samples. */
export function repair(clean: Sound, marks: readonly Bounds[], remedy: Remedy): Repair {
  const document = documentOfRepair(clean, marks, remedy);
  const sound = marks.length > 0 ? render(document).sound : document.source;
  return { sound, score: scoreOf(clean, sound) };
}
