const SIGNIFICANT = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** One decimal, with a true minus sign and never a negative zero. */
export function formatDecibels(decibels: number): string {
  const digits = Number.isFinite(decibels) ? Math.abs(decibels).toFixed(1) : '∞';
  return `${decibels < 0 && digits !== '0.0' ? '−' : ''}${digits} dB`;
}

/** In the unit that suits its size: `5.8 ms`, `3.25 s`, `12:05 min`. */
export function formatDuration(seconds: number): string {
  if (seconds < 0.9995) return `${SIGNIFICANT.format(seconds * 1000)} ms`;
  if (seconds < 60) return `${SIGNIFICANT.format(seconds)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')} min`;
}
