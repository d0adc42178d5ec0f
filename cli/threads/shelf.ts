import type { Store } from '../../document/steps/schedule.ts';
import { closeScratch, openScratch, readScratch, writeScratch } from '../scratch.ts';

const MOST_BYTES_IN_MEMORY = 2 ** 26;

function sizeOf(channels: Float32Array[]): number {
  return channels.reduce((sum, { byteLength }) => sum + byteLength, 0);
}

/** Samples that wait between steps. A survey makes a whole sound wait, so the excess goes to disk. */
export class Shelf implements Store<Float32Array[]> {
  readonly #inMemory = new Map<string, Float32Array[]>();
  readonly #onDisk = new Map<string, { offset: number; length: number }[]>();
  #bytesLeft: number;
  #descriptor: number | undefined;
  #end = 0;

  constructor(mostBytesInMemory = MOST_BYTES_IN_MEMORY) {
    this.#bytesLeft = mostBytesInMemory;
  }

  has(key: string): boolean {
    return this.#inMemory.has(key) || this.#onDisk.has(key);
  }

  get(key: string): Float32Array[] | undefined {
    const load = ({ offset, length }: { offset: number; length: number }): Float32Array => {
      const samples = new Float32Array(length);
      readScratch(this.#file(), samples, offset);
      return samples;
    };
    return this.#inMemory.get(key) ?? this.#onDisk.get(key)?.map(load);
  }

  set(key: string, channels: Float32Array[]): void {
    this.delete(key);
    if (sizeOf(channels) <= this.#bytesLeft) {
      this.#bytesLeft -= sizeOf(channels);
      this.#inMemory.set(key, channels);
      return;
    }
    const places = channels.map((samples) => {
      const offset = this.#end;
      writeScratch(this.#file(), samples, offset);
      this.#end += samples.byteLength;
      return { offset, length: samples.length };
    });
    this.#onDisk.set(key, places);
  }

  delete(key: string): void {
    this.#bytesLeft += sizeOf(this.#inMemory.get(key) ?? []);
    this.#inMemory.delete(key);
    this.#onDisk.delete(key);
    if (this.#onDisk.size === 0) this.#end = 0;
  }

  close(): void {
    if (this.#descriptor !== undefined) closeScratch(this.#descriptor);
  }

  #file(): number {
    return (this.#descriptor ??= openScratch());
  }
}
