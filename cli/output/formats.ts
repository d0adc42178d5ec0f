import { extname } from 'node:path';
import type { OutputFormat } from './format.ts';
import { magnitudesOutput } from './magnitudes.ts';
import { flacOutput, wavOutput } from './sound.ts';

/** By the ending of the file's name. */
export const OUTPUT_FORMATS: Readonly<Record<string, OutputFormat>> = {
  '.wav': wavOutput,
  '.flac': flacOutput,
  '.npy': magnitudesOutput,
};

export function endingOf(path: string): string {
  return extname(path).toLowerCase();
}
