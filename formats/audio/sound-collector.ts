import { atSampleRate, lengthAtRate } from '../../dsp/sample-rate.ts';
import { readerOf, type SoundShape } from '../../dsp/sound.ts';
import { checkSize } from '../size-limit.ts';
import type { Allocate, DecodedSound, DecodeOptions, SampleStore } from './decoded-sound.ts';
import { exceedsFloat32, SAMPLE_DEPTHS, type SampleDepth, type Samples } from './depth.ts';
import { damaged, nonFiniteWarnings, noSamples, zeroNonFinite } from './faults.ts';
import { MemoryStore } from './memory-store.ts';

interface PartFormat extends Omit<SoundShape, 'length'> {
  /** Absent for a lossy format. */
  depth?: SampleDepth;
}

/** A stretch of the sound with one rate and one count of channels. */
interface Part extends SoundShape {
  store: SampleStore;
  isExact: boolean;
}

const PIECE_LENGTH = 2 ** 16;
const MOST_PARTS = 256;

/**
 * Gathers a decoder's output, so that memory follows what is decoded and never what is claimed.
 * Parts in different formats are joined at the highest rate, with the most channels.
 */
export class SoundCollector {
  readonly warnings = new Set<string>();
  private readonly parts: Part[] = [];
  private readonly depths = new Set<SampleDepth | undefined>();
  private nonFinite = 0;

  constructor(
    private readonly allocate: Allocate,
    private readonly options: DecodeOptions = {},
  ) {}

  private get part(): Part {
    return this.parts[this.parts.length - 1];
  }

  /** The samples in each channel since the format last changed. */
  get length(): number {
    return this.part.length;
  }

  /** Sets the format of what is added next. `length` must be that of the whole, if it is given. */
  begin({ sampleRate, channelCount, depth }: PartFormat, length?: number): void {
    this.depths.add(depth);
    const last = this.parts.at(-1);
    if (last?.sampleRate === sampleRate && last.channelCount === channelCount) return;
    if (last?.length === 0) this.parts.pop();
    if (this.parts.length === MOST_PARTS) throw damaged('audio', 'its format keeps changing');
    const isExact = Boolean(this.options.keepsExact && depth && exceedsFloat32(depth));
    const store = new MemoryStore(this.allocate, isExact, length);
    this.parts.push({ sampleRate, channelCount, length: 0, store, isExact });
    this.expect(length ?? 0);
    this.spillFor(length ?? 0);
  }

  /** Refuses at once a sound that so many more samples would take past the limit. */
  expect(count: number): void {
    checkSize(this.shapeWith(count), this.options.mostSamples);
  }

  /** Copies the arrays, one a channel. */
  add(channels: Samples[]): void {
    const { part } = this;
    const count = channels[0]?.length ?? 0;
    if (count === 0) return;
    checkSize(this.shapeWith(count), this.options.mostSamples, true);
    this.spillFor(part.length + count);
    const own = channels.slice(0, part.channelCount);
    this.nonFinite += zeroNonFinite(own);
    own.forEach((samples, channel) => part.store.write(channel, part.length, samples));
    part.length += count;
  }

  addSilence(count: number): void {
    this.expect(count);
    for (let left = count; left > 0; left -= PIECE_LENGTH) {
      const zeros = new Float32Array(Math.min(left, PIECE_LENGTH));
      this.add(Array<Float32Array>(this.part.channelCount).fill(zeros));
    }
  }

  /** Takes an encoder's padding off the end. */
  shortenTo(length: number): void {
    this.part.length = Math.min(Math.max(length, 0), this.length);
  }

  finish(): DecodedSound {
    const parts = this.parts.filter(({ length }) => length > 0);
    if (parts.length === 0) throw noSamples();
    const samples = parts.length === 1 ? parts[0].store.finish(parts[0]) : this.joined(parts);
    const warnings = [...this.warnings, ...nonFiniteWarnings(this.nonFinite)];
    const finest = SAMPLE_DEPTHS.filter((depth) => this.depths.has(depth)).at(-1);
    return { ...samples, warnings, depth: this.depths.has(undefined) ? undefined : finest };
  }

  private shapeWith(count: number): SoundShape {
    const sampleRate = Math.max(...this.parts.map((part) => part.sampleRate));
    const channelCount = Math.max(...this.parts.map((part) => part.channelCount));
    let length = 0;
    for (const part of this.parts) {
      const own = part.length + (part === this.part ? count : 0);
      if (own > 0) length += lengthAtRate(own, part.sampleRate, sampleRate);
    }
    return { sampleRate, channelCount, length };
  }

  private spillFor(length: number): void {
    const { part } = this;
    const { spill } = this.options;
    const { store } = part;
    if (!spill || !(store instanceof MemoryStore) || length * part.channelCount <= spill.from)
      return;
    part.store = spill.open(part.channelCount, part.isExact);
    store.moveTo(part.store);
  }

  /** A mono part sounds in the left and right channels. Other missing channels are silent. */
  private joined(parts: Part[]): Pick<DecodedSound, 'sound'> {
    const shape = this.shapeWith(0);
    const whole = new SoundCollector(this.allocate, this.options);
    whole.begin(shape, shape.length);
    for (const part of parts) {
      if (part.sampleRate !== shape.sampleRate) {
        this.warnings.add(
          `The sample rate changes part-way, so the part at ${part.sampleRate} Hz was resampled to ${shape.sampleRate} Hz.`,
        );
      }
      const reader = atSampleRate(readerOf(part.store.finish(part).sound), shape.sampleRate);
      for (let start = 0; start < reader.length; start += PIECE_LENGTH) {
        const channels = Array.from({ length: shape.channelCount }, (_, channel) => {
          const samples = new Float32Array(Math.min(PIECE_LENGTH, reader.length - start));
          if (channel < part.channelCount) reader.read(channel, start, samples);
          return samples;
        });
        if (part.channelCount === 1 && shape.channelCount > 1) channels[1] = channels[0];
        whole.add(channels);
      }
    }
    return { sound: whole.finish().sound };
  }
}
