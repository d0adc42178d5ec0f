import { extname } from 'node:path';
import type { OutputFormat } from './format.ts';
import { magnitudesOutput, pictureOutput } from './magnitudes.ts';
import { flacOutput, wavOutput } from './sound.ts';

/** By the ending of the file's name. */
export const OUTPUT_FORMATS: Readonly<Record<string, OutputFormat>> = {
  '.wav': wavOutput,
  '.flac': flacOutput,
  '.npy': magnitudesOutput,
  '.png': pictureOutput,
};

export function endingOf(path: string): string {
  return extname(path).toLowerCase();
}
