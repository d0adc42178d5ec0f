import type { SoundDocument } from '../../document/document.ts';
import type { BitDepth } from '../../formats/audio/wav-writer.ts';
import type { Storage } from '../input/kind.ts';

export interface OutputFlags {
  output: string;
  /** An ending without its dot, which then counts instead of the output's own. */
  format?: string;
  bits?: BitDepth;
  /** In kbit/s. */
  bitrate?: number;
  resample?: number;
  dither?: boolean;
  threads: number;
  json?: boolean;
}

export interface OutputJob {
  document: SoundDocument;
  /** If given, the output stores its samples as the input did, as far as its format allows. */
  storage?: Storage;
  /** What the progress is shown under. */
  label?: string;
}

export interface Outcome {
  summary: string;
  warnings: string[];
  figures: { errorDb: number | null } & Record<string, number | null>;
}

/** A kind of file that `-o` can name. */
export interface OutputFormat {
  /** Throws an `InputError` for flags that the format cannot follow. */
  check?(flags: OutputFlags): void;
  write(job: OutputJob, flags: OutputFlags): Promise<Outcome>;
}
