import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { resultText } from '../../experiments/listening/result-file.ts';
import type { Sitting } from '../../experiments/listening/sitting.ts';
import type { TestDescription } from '../../experiments/listening/test-record.ts';

/**
 * The sittings of one test, each in a result file of its own that also holds its progress. The
 * files are the server's only state, and every access is synchronous, so no two requests interleave.
 */
export class SittingFolder {
  constructor(
    private readonly folder: string,
    private readonly test: TestDescription,
  ) {}

  /** A listener's secret is never stored. Its hash is the sitting's id, and the name of its file. */
  idOf(secret: string): string {
    return createHash('sha256').update(`${this.test.id}\n${secret}`).digest('hex').slice(0, 24);
  }

  get size(): number {
    return fs.readdirSync(this.folder).length;
  }

  read(id: string): Sitting | null {
    if (!fs.existsSync(this.pathOf(id))) return null;
    const stored = JSON.parse(fs.readFileSync(this.pathOf(id), 'utf8'));
    delete stored.format;
    delete stored.version;
    delete stored.test;
    return stored;
  }

  /** Returns once the disk has it. A kill at any moment leaves either the old file or the new. */
  write(sitting: Sitting): void {
    const temporary = join(this.folder, `.${sitting.id}.tmp`);
    const descriptor = fs.openSync(temporary, 'w', 0o600);
    try {
      fs.writeFileSync(descriptor, resultText({ ...sitting, test: this.test }));
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, this.pathOf(sitting.id));
    // The rename is in the folder's own entry, which Windows cannot be asked to flush.
    if (process.platform === 'win32') return;
    const folder = fs.openSync(this.folder, 'r');
    try {
      fs.fsyncSync(folder);
    } finally {
      fs.closeSync(folder);
    }
  }

  remove(id: string): void {
    fs.rmSync(this.pathOf(id), { force: true });
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.result.json`);
  }
}
