import { extname } from 'node:path';
import { CONTAINERS, EXPORT_FORMATS } from '../../formats/audio/export-formats.ts';
import type { OutputFormat } from './format.ts';
import { magnitudesOutput, pictureOutput } from './magnitudes.ts';
import { soundOutput } from './sound.ts';

const SOUND_OUTPUTS = CONTAINERS.flatMap((container) => {
  const output = soundOutput(container);
  return EXPORT_FORMATS[container].endings.map((ending) => [ending, output]);
});

/** By the ending of the file's name. */
export const OUTPUT_FORMATS: Readonly<Record<string, OutputFormat>> = {
  ...Object.fromEntries(SOUND_OUTPUTS),
  '.npy': magnitudesOutput,
  '.png': pictureOutput,
};

export function endingOf(path: string): string {
  return extname(path).toLowerCase();
}
