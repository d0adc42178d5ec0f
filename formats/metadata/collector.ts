import type { SoundShape } from '../../dsp/sound.ts';
import type { Chunk } from '../audio/chunks.ts';
import type { SampleDepth } from '../audio/depth.ts';
import type { ByteSource } from '../byte-source.ts';
import { isUsualLayout } from './channel-layouts.ts';
import { takeLoopTags } from './loop-tags.ts';
import type { Cue, KeptChunk, Loop, Metadata, Picture, Tag } from './metadata.ts';
import { quoted, toBase64 } from './text.ts';

/** All of it goes into every project and autosave, so there are limits to what is kept. */
const MOST_MEGABYTES = 32;
const MOST_ITEMS = 10_000;
const MOST_LOSSES = 20;

/** Gathers what the readers find in a file besides its samples. */
export class MetadataCollector {
  format = 'audio';
  bitRate?: number;
  channelMask?: number;
  isAmbisonic?: boolean;
  rootNote?: number;
  readonly tags: Tag[] = [];
  readonly pictures: Picture[] = [];
  readonly loops: Loop[] = [];
  readonly cues: Cue[] = [];
  readonly cueNotes: Cue[] = [];
  /** Cues whose times are in seconds. One with no end, or that ends where the next starts, is a point. */
  readonly chapters: Cue[] = [];
  readonly chunks: KeptChunk[] = [];
  private readonly unkept = new Set<string>();
  private bytesLeft = MOST_MEGABYTES * 2 ** 20;

  /** Notes something that no export can give back. */
  lose(what: string): void {
    if (this.unkept.size < MOST_LOSSES) this.unkept.add(what);
  }

  /** Runs a parser, which may throw a `RangeError` where its data ends too soon. */
  attempt(what: string, parse: () => void): void {
    try {
      parse();
    } catch (thrown) {
      if (!(thrown instanceof RangeError)) throw thrown;
      this.lose(`the damaged ${what}`);
    }
  }

  /** A copy of a chunk, or null if it is cut short or too large. */
  contents(file: ByteSource, { id, offset, size }: Chunk): Uint8Array | null {
    if (offset + size > file.size) this.lose(`the unfinished chunk ${quoted(id)}`);
    else if (size > this.bytesLeft) this.lose(`the chunk ${quoted(id)}, past ${MOST_MEGABYTES} MB`);
    else return new Uint8Array(file.read(offset, size));
    return null;
  }

  value(name: string): string | undefined {
    return this.tags.find((tag) => tag.name.toUpperCase() === name)?.value;
  }

  tag(name: string, value: string): void {
    if (value && this.hasRoom(this.tags, name.length + value.length, 'tags'))
      this.tags.push({ name, value });
  }

  /** False once there is no room for more. */
  chapter(chapter: Cue): boolean {
    const fits = this.hasRoom(this.chapters, chapter.name.length, 'chapters');
    if (fits) this.chapters.push(chapter);
    return fits;
  }

  picture(picture: Omit<Picture, 'data'>, bytes: Uint8Array): void {
    if (!this.hasRoom(this.pictures, bytes.length, 'pictures')) return;
    this.pictures.push({ ...picture, data: toBase64(bytes) });
  }

  keep(family: KeptChunk['family'], id: string, bytes: Uint8Array, isTrailing = false): void {
    if (!this.hasRoom(this.chunks, bytes.length, 'chunks')) return;
    this.chunks.push({ family, id, data: toBase64(bytes), ...(isTrailing && { isTrailing }) });
  }

  /** Takes the tags of a file that was joined to the end of this one, as further values. */
  addJoined({ tags, pictures, chapters, cues }: MetadataCollector): void {
    for (const { name, value } of tags) this.tag(name, value);
    const isNew = ({ data }: Picture): boolean => !this.pictures.some((own) => own.data === data);
    if (pictures.some(isNew)) this.lose('the pictures of the joined files after the first');
    if (chapters.length + cues.length > 0)
      this.lose('the cues of the joined files after the first');
  }

  finish(shape: SoundShape, depth?: SampleDepth): { metadata: Metadata; cues: Cue[] } {
    const [cues, cueNotes] = [[...this.cues, ...this.chaptersAsCues(shape)], this.cueNotes].map(
      (all) => this.within(shape, all, 'cues'),
    );
    const byTags = takeLoopTags(this.tags, shape.length);
    const loops = this.within(shape, this.loops.length > 0 ? this.loops : byTags, 'loops').filter(
      ({ start, end }) => end > start,
    );
    const { format, bitRate, rootNote, tags, pictures, chunks } = this;
    const channelMask = isUsualLayout(shape.channelCount, this.channelMask)
      ? undefined
      : this.channelMask;
    const isAmbisonic = this.isAmbisonic || undefined;
    const all = {
      depth,
      bitRate,
      channelMask,
      isAmbisonic,
      rootNote,
      tags,
      pictures,
      loops,
      cueNotes,
      chunks,
      unkept: [...this.unkept],
    };
    const present = Object.entries(all).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : value !== undefined,
    );
    return { metadata: { format, ...Object.fromEntries(present) }, cues };
  }

  private hasRoom(list: unknown[], byteCount: number, what: string): boolean {
    const fits = list.length < MOST_ITEMS && byteCount <= this.bytesLeft;
    if (fits) this.bytesLeft -= byteCount;
    else this.lose(`${what} past ${MOST_ITEMS} or ${MOST_MEGABYTES} MB`);
    return fits;
  }

  private within<Item extends { start: number; end?: number }>(
    { length }: SoundShape,
    all: Item[],
    what: string,
  ): Item[] {
    const inside = all.filter(({ start }) => start >= 0 && start <= length);
    if (inside.length < all.length) this.lose(`${what} outside the sound`);
    if (inside.length > MOST_ITEMS) this.lose(`${what} past ${MOST_ITEMS}`);
    return inside
      .slice(0, MOST_ITEMS)
      .map((item) =>
        item.end === undefined
          ? item
          : { ...item, end: Math.min(Math.max(item.end, item.start), length) },
      );
  }

  private chaptersAsCues({ sampleRate, length }: SoundShape): Cue[] {
    // A file with both has the same places twice, and its cues are the finer.
    if (this.cues.length > 0) return [];
    const sorted = [...this.chapters].sort((a, b) => a.start - b.start);
    return sorted.map(({ start, end = start, name }, index) => {
      const next = sorted[index + 1]?.start ?? length / sampleRate;
      const isPoint = !(end > start) || Math.abs(end - next) < 0.002;
      return {
        start: Math.round(start * sampleRate),
        ...(!isPoint && { end: Math.round(end * sampleRate) }),
        name,
      };
    });
  }
}
