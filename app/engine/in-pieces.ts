/** Copying or scanning this many samples takes about a millisecond. */
const PIECE = 2 ** 19;
const TURN_MS = 12;

/** Call the returned function between steps of long work: it lets the page in when that is due. */
export function takeTurns(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < TURN_MS) return;
    // A message, unlike a timer, is not slowed to one a second in a hidden tab.
    await new Promise((resume) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resume(port1.close());
      port2.postMessage(null);
    });
    since = performance.now();
  };
}

/** Walks samples of any length without holding up the page. */
export async function inPieces(
  samples: Float32Array,
  visit: (piece: Float32Array, start: number) => void,
): Promise<void> {
  const pause = takeTurns();
  for (let start = 0; start < samples.length; start += PIECE) {
    visit(samples.subarray(start, start + PIECE), start);
    await pause();
  }
}

/** Small pieces are gathered, as a blob for each would be slow and one for all a long task. */
const BLOB_BYTES = 2 ** 20;

/** Makes a file of pieces, which must not change once given, without holding up the page. */
export async function blobOf(
  pieces: Iterable<Uint8Array>,
  type = '',
  signal?: AbortSignal,
): Promise<Blob> {
  const blobs: Blob[] = [];
  const waiting: Uint8Array<ArrayBuffer>[] = [];
  let waitingBytes = 0;
  const pause = takeTurns();
  for (const piece of pieces) {
    waiting.push(piece as Uint8Array<ArrayBuffer>);
    waitingBytes += piece.length;
    if (waitingBytes >= BLOB_BYTES) {
      blobs.push(new Blob(waiting.splice(0)));
      waitingBytes = 0;
    }
    await pause();
    signal?.throwIfAborted();
  }
  return new Blob([...blobs, ...waiting], { type });
}
