import { tagAt, viewOf, type ByteSource } from '../byte-source.ts';
import { contentsOf, type Chunk } from './chunks.ts';

const MOST_BOXES = 2 ** 12;
const MOST_LETTERS = 256;

/** The tree of boxes in an MP4 or QuickTime file. A box that is missing counts as an empty one. */
export class Mp4Boxes {
  readonly movie: Chunk | undefined;

  constructor(private readonly file: ByteSource) {
    this.movie = this.under({ id: '', offset: 0, size: file.size }, 'moov');
  }

  within(parent: Chunk | undefined): Chunk[] {
    const boxes: Chunk[] = [];
    const end = parent ? Math.min(parent.offset + parent.size, this.file.size) : 0;
    // In MP4, unlike QuickTime, this box has a version before its children.
    const isVersioned = parent?.id === 'meta' && this.contents(parent, 4).getUint32(0) === 0;
    let at = (parent?.offset ?? 0) + (isVersioned ? 4 : 0);
    while (at + 8 <= end && boxes.length < MOST_BOXES) {
      const head = this.file.read(at, 16);
      const stated = viewOf(head).getUint32(0);
      const headBytes = stated === 1 ? 16 : 8;
      const size = stated === 1 ? Number(viewOf(head).getBigUint64(8)) : stated || end - at;
      if (size < headBytes) break;
      boxes.push({ id: tagAt(head, 4), offset: at + headBytes, size: size - headBytes });
      at += size;
    }
    return boxes;
  }

  /** The first box at a path such as `mdia/hdlr`. */
  under(parent: Chunk | undefined, path: string): Chunk | undefined {
    const child = (box: Chunk | undefined, name: string): Chunk | undefined =>
      this.within(box).find(({ id }) => id === name);
    return path.split('/').reduce(child, parent);
  }

  contents(box: Chunk | undefined, mostBytes: number): DataView {
    return contentsOf(this.file, box, mostBytes);
  }

  /** The start of a box, as Latin-1. */
  text(box: Chunk | undefined): string {
    return tagAt(new Uint8Array(this.contents(box, MOST_LETTERS).buffer), 0, MOST_LETTERS);
  }

  /** The tracks whose kind is among these, such as `soun` or `text`. */
  tracks(...kinds: string[]): Chunk[] {
    const kindOf = (track: Chunk): string => this.text(this.under(track, 'mdia/hdlr')).slice(8, 12);
    return this.within(this.movie).filter(
      (box) => box.id === 'trak' && kinds.includes(kindOf(box)),
    );
  }

  /** The number after the dates of a header: ticks a second in `mvhd` and `mdhd`, an id in `tkhd`. */
  headerNumber(header: Chunk | undefined): number {
    const view = this.contents(header, 24);
    return view.getUint32(view.getUint8(0) === 1 ? 20 : 12);
  }
}
