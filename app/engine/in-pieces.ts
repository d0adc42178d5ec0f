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
