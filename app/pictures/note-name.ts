const NAMES = ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B'];

/** The nearest equal-tempered note (A4 is 440 Hz) and the distance to it; empty under C0. */
export function noteName(hertz: number): string {
  const semitonesOverC0 = 57 + 12 * Math.log2(hertz / 440);
  const note = Math.round(semitonesOverC0);
  if (!(note >= 0)) return '';
  const cents = Math.round(100 * (semitonesOverC0 - note));
  const offset = cents === 0 ? '' : ` ${cents > 0 ? '+' : '−'}${Math.abs(cents)}¢`;
  return `${NAMES[note % 12]}${Math.floor(note / 12)}${offset}`;
}
