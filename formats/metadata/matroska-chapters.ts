import type { ByteSource } from '../byte-source.ts';
import type { MetadataCollector } from './collector.ts';
import { textUntilZero } from './text.ts';

const ID = {
  segment: 0x18538067,
  tracks: 0x1654ae6b,
  track: 0xae,
  trackType: 0x83,
  chapters: 0x1043a770,
  edition: 0x45b9,
  isDefault: 0x45db,
  atom: 0xb6,
  start: 0x91,
  end: 0x92,
  display: 0x80,
  name: 0x85,
};
const SUBTITLE_TRACK = 17;
const TICKS_PER_SECOND = 1e9;
const DEEPEST = 16;
const MOST_NAME_BYTES = 2 ** 16;

interface Element {
  id: number;
  offset: number;
  size: number;
}

function wholeNumber(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => sum * 256 + byte, 0);
}

/** EBML starts an id or a size with as many zero bits as it has further bytes. */
function lengthOfField(first: number | undefined): number {
  if (!first) throw new RangeError('No element starts here.');
  return Math.clz32(first) - 23;
}

/** A recorder leaves sizes unknown. The children of such an element then count as its siblings. */
function* elementsIn(file: ByteSource, parent: Omit<Element, 'id'>): Generator<Element> {
  const end = Math.min(parent.offset + parent.size, file.size);
  for (let at = parent.offset; at < end;) {
    const head = file.read(at, 16);
    const idBytes = lengthOfField(head[0]);
    const field = Uint8Array.from(head.subarray(idBytes, idBytes + lengthOfField(head[idBytes])));
    const mask = 0xff >> field.length;
    field[0] &= mask;
    const isKnown = field.some((byte, index) => byte !== (index === 0 ? mask : 0xff));
    const id = wholeNumber(head.subarray(0, idBytes));
    const offset = at + idBytes + field.length;
    const size = isKnown ? wholeNumber(field) : 0;
    at = offset + size;
    yield { id, offset, size };
  }
}

/** The parts of the segment. The search ends at any damage, which a decoder reports for itself. */
function partsOf(file: ByteSource): Element[] {
  const parts: Element[] = [];
  try {
    for (const top of elementsIn(file, { offset: 0, size: file.size })) {
      for (const part of top.id === ID.segment ? elementsIn(file, top) : [top]) {
        if (part.id === ID.tracks || part.id === ID.chapters) parts.push(part);
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
  }
  return parts;
}

/** Takes the chapters of a Matroska or WebM file's default edition, nested ones included. */
export function readMatroskaChapters(file: ByteSource, found: MetadataCollector): void {
  const children = (parent: Element, wanted: number): Element[] =>
    [...elementsIn(file, parent)].filter(({ id }) => id === wanted);
  const numberIn = (parent: Element, id: number): number | undefined => {
    const own = children(parent, id).at(0);
    return own && wholeNumber(file.read(own.offset, Math.min(own.size, 8)));
  };

  function readAtoms(parent: Element, depth: number): void {
    if (depth > DEEPEST) throw new RangeError('The chapters nest too deeply.');
    for (const atom of children(parent, ID.atom)) {
      const names = children(atom, ID.display).flatMap((display) => children(display, ID.name));
      if (names.length > 1) found.lose('the names of chapters in other languages');
      const { offset = 0, size = 0 } = names.at(0) ?? {};
      const [start, end] = [ID.start, ID.end].map(
        (id) => (numberIn(atom, id) ?? 0) / TICKS_PER_SECOND,
      );
      const name = textUntilZero(file.read(offset, Math.min(size, MOST_NAME_BYTES)));
      if (!found.chapter({ start, end, name })) return;
      readAtoms(atom, depth + 1);
    }
  }

  const parts = partsOf(file);
  const tracks = parts.flatMap((part) =>
    part.id === ID.tracks ? [...elementsIn(file, part)] : [],
  );
  if (
    tracks.some(
      (track) => track.id === ID.track && numberIn(track, ID.trackType) === SUBTITLE_TRACK,
    )
  ) {
    found.lose('the subtitles');
  }
  const editions = parts.flatMap((part) => children(part, ID.edition));
  if (editions.length > 1) found.lose('the other lists of chapters');
  const edition = editions.find((own) => numberIn(own, ID.isDefault)) ?? editions.at(0);
  if (edition) readAtoms(edition, 0);
}
