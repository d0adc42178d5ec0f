/** Drops the oldest samples of `history` to make room for `newest` at its end. */
export function append(history: Float32Array, newest: Float32Array): void {
  history.copyWithin(0, newest.length);
  history.set(newest, history.length - newest.length);
}
