export function toDb(amplitude: number): number {
  return 20 * Math.log10(amplitude);
}

export function fromDb(decibels: number): number {
  return 10 ** (decibels / 20);
}
