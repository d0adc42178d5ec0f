import { Zip, ZipPassThrough } from 'fflate';

/**
 * A zip archive in pieces, so that it is never held whole. Nothing is compressed: floating-point
 * audio hardly shrinks, and would take many times as long to write.
 */
export function* zipPieces(
  entries: Iterable<[name: string, pieces: Iterable<Uint8Array>]>,
): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    ready.push(piece);
  });
  for (const [name, pieces] of entries) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    for (const piece of pieces) {
      entry.push(piece);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
