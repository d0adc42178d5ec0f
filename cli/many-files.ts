import { readdirSync, rmdirSync } from 'node:fs';
import { inform, refuse } from './messages.ts';
import { makeFolder } from './output/folder.ts';
import type { Written } from './output/write-result.ts';

/** The exit status when some files were done and others not. It is 1 when none was. */
export const SOME_FILES_FAILED = 2;

const SHAPE_KEYS = ['sampleRate', 'channels', 'samples'] as const;

/** The keys that every `--json` object has. One on which the files differ is null. */
export function sharedShape(
  files: Record<(typeof SHAPE_KEYS)[number], number>[],
): Record<string, number | null> {
  return Object.fromEntries(
    SHAPE_KEYS.map((key) => {
      const [value, ...others] = new Set(files.map((file) => file[key]));
      return [key, others.length === 0 ? value : null];
    }),
  );
}

/** What became of the files that one command writes into a folder. It makes the folder. */
export class Batch {
  private readonly files: (Written['report'] & { input: string; output: string })[] = [];
  private readonly failures: { input: string; reason: string }[] = [];
  private readonly flags: { output: string; json?: boolean };
  private readonly isNewFolder: boolean;

  constructor(flags: { output: string; json?: boolean }) {
    this.flags = flags;
    this.isNewFolder = makeFolder(flags.output);
  }

  get hasWritten(): boolean {
    return this.files.length > 0;
  }

  noteWritten(input: string, output: string, { summary, report }: Written): void {
    if (!this.flags.json) console.log(`${output}: ${summary}`);
    this.files.push({ input, output, ...report });
  }

  noteFailure(input: string, reason: string): void {
    refuse(reason.includes(input) ? reason : `${input}: ${reason}`);
    this.failures.push({ input, reason });
  }

  /** Sums up, or removes a new folder that has stayed empty. */
  finish(): void {
    const { files, failures, flags } = this;
    if (files.length === 0) {
      if (this.isNewFolder && readdirSync(flags.output).length === 0) rmdirSync(flags.output);
      return;
    }
    const count = files.length + failures.length;
    if (failures.length > 0) {
      inform(`${files.length} of ${count} files were written.`);
      process.exitCode = SOME_FILES_FAILED;
    }
    const errorDb = count === 1 ? files[0].errorDb : null;
    if (flags.json)
      console.log(JSON.stringify({ errorDb, ...sharedShape(files), files, failures }));
  }
}
