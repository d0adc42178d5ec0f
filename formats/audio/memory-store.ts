import type { SoundShape } from '../../dsp/sound.ts';
import type { Allocate, SampleStore } from './decoded-sound.ts';
import type { Samples } from './depth.ts';

const BLOCK_LENGTH = 2 ** 16;

/** Into shared memory, a loop is several times as fast as `set`, which copies by atomic steps. */
function copy(samples: Samples, out: Samples, offset: number): void {
  for (let index = 0; index < samples.length; index++) out[offset + index] = samples[index];
}

/** Grows in blocks. Where the length is known there is one block, which becomes the channel. */
export class MemoryStore implements SampleStore {
  private readonly blocks: Samples[][] = [];

  constructor(
    private readonly allocate: Allocate,
    private readonly isExact: boolean,
    private readonly knownLength?: number,
  ) {}

  private get blockLength(): number {
    return this.knownLength ?? BLOCK_LENGTH;
  }

  write(channel: number, start: number, samples: Samples): void {
    const { blockLength } = this;
    const blocks = (this.blocks[channel] ??= []);
    for (let at = 0; at < samples.length;) {
      const block = (blocks[Math.floor((start + at) / blockLength)] ??= this.newBlock());
      const offset = (start + at) % blockLength;
      copy(samples.subarray(at, at + blockLength - offset), block, offset);
      at += blockLength - offset;
    }
  }

  moveTo(other: SampleStore): void {
    this.blocks.splice(0).forEach((blocks, channel) => {
      blocks.forEach((block, index) => other.write(channel, index * this.blockLength, block));
    });
  }

  finish({ sampleRate, length }: SoundShape): ReturnType<SampleStore['finish']> {
    const joined = this.blocks.map((blocks) => {
      if (length === this.knownLength) return blocks[0];
      const whole = this.isExact ? new Float64Array(length) : this.allocate(length);
      blocks.splice(0).forEach((block, index) => {
        const start = index * this.blockLength;
        if (start < length) whole.set(block.subarray(0, length - start), start);
      });
      return whole;
    });
    if (!this.isExact) return { sound: { sampleRate, channels: joined as Float32Array[] } };
    const channels = joined.map(() => this.allocate(length));
    channels.forEach((samples, channel) => samples.set(joined[channel]));
    return { sound: { sampleRate, channels }, exact: joined as Float64Array[] };
  }

  private newBlock(): Samples {
    if (this.isExact) return new Float64Array(this.blockLength);
    return this.knownLength ? this.allocate(this.knownLength) : new Float32Array(BLOCK_LENGTH);
  }
}
