import { readFileSync } from 'node:fs';
import { readWav } from '../formats/audio/wav-reader.ts';
import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS, type Settings } from '../document/settings.ts';
import type { WindowName } from '../dsp/transform/settings.ts';
import type { Sound } from '../dsp/sound.ts';

const SAMPLES = ['bell', 'guitar', 'piano', 'speech', 'tabla'];

/** The eight recordings on which the reference library was measured. */
export const RECORDINGS = [...SAMPLES, 'choir', 'harmonics', 'percussion'].sort();

export function recording(name: string): Sound {
  const folder = SAMPLES.includes(name) ? '../public/samples' : 'corpus';
  return readWav(readFileSync(new URL(`${folder}/${name}.wav`, import.meta.url))).sound;
}

/** Our settings for each row name of reference.tsv. */
export const REFERENCE_SETTINGS: Record<string, Partial<Settings>> = {
  spsi: { algorithm: 'spsi' },
  'rtpghi-0': { algorithm: 'rtpghi', lookahead: 0 },
  'rtpghi-1': { algorithm: 'rtpghi', lookahead: 1 },
  'rtisi-0': { algorithm: 'rtisi', lookahead: 0, iterations: 16 },
  'rtisi-1': { algorithm: 'rtisi', lookahead: 1, iterations: 16 },
  pghi: { algorithm: 'pghi' },
  hybrid: { algorithm: 'hybrid', lookahead: 4, iterations: 8 },
  gla: { algorithm: 'gla', iterations: 32 },
  fgla: { algorithm: 'fgla', iterations: 32 },
};

interface ReferenceRow {
  name: string;
  window: WindowName;
  hop: number;
  algorithm: string;
  errorDb: number;
}

export function referenceRows(): ReferenceRow[] {
  const text = readFileSync(new URL('corpus/reference.tsv', import.meta.url), 'utf8');
  const [, ...lines] = text.trim().split(/\r?\n/);
  return lines.map((line) => {
    const [file, window, hop, algorithm, errorDb] = line.split('\t');
    const name = file.replace(/\.wav$/, '');
    return { name, window: window as WindowName, hop: +hop, algorithm, errorDb: +errorDb };
  });
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Our E for the recording and transform of a reference row. */
export function ourErrorDb({ name, window, hop }: ReferenceRow, change: Partial<Settings>): number {
  const settings = { ...DEFAULT_SETTINGS, window, hop, ...change };
  return render({ source: recording(name), settings, edits: [] }).errorDb ?? NaN;
}
