import type { Note, Outcome } from './compute.ts';

function bytesIn(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== 'object' || value === null) return 16;
  return Object.values(value).reduce((sum: number, part) => sum + bytesIn(part), 32);
}

/** Values by key. Beside those it is told to keep it holds `spareBytes` of the most recently used. */
class Shelf<Value> {
  /** The least recently used comes first. */
  private readonly entries = new Map<string, { value: Value; bytes: number }>();
  private kept: ReadonlySet<string> = new Set();
  private spare = 0;

  constructor(private readonly spareBytes: number) {}

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    return entry?.value;
  }

  set(key: string, value: Value): void {
    if (this.entries.has(key)) return;
    const bytes = bytesIn(value);
    this.entries.set(key, { value, bytes });
    if (!this.kept.has(key)) this.spare += bytes;
    this.evict();
  }

  keep(keys: ReadonlySet<string>): void {
    this.kept = keys;
    this.spare = 0;
    for (const [key, { bytes }] of this.entries) if (!keys.has(key)) this.spare += bytes;
    this.evict();
  }

  private evict(): void {
    for (const [key, { bytes }] of this.entries) {
      if (this.spare <= this.spareBytes) return;
      if (this.kept.has(key)) continue;
      this.entries.delete(key);
      this.spare -= bytes;
    }
  }
}

/** The outcomes of pieces, by their keys, within a limit of bytes. */
export class PieceCache {
  readonly samples: Shelf<Float32Array[]>;
  readonly notes: Shelf<Note>;

  constructor(spareBytes: number) {
    this.samples = new Shelf((7 / 8) * spareBytes);
    this.notes = new Shelf(spareBytes / 8);
  }

  add(key: string, { samples, note }: Outcome): void {
    this.samples.set(key, samples);
    this.notes.set(key, note);
  }
}
