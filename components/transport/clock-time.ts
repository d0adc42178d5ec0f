/** Minutes, seconds and milliseconds, as in 1:05.250. */
export function clockTime(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  const withinMinute = ((milliseconds % 60_000) / 1000).toFixed(3).padStart(6, '0');
  return `${Math.floor(milliseconds / 60_000)}:${withinMinute}`;
}
