import type { ArrayOptions, ArrayScale } from './options.ts';

/** How the values of an array stand for magnitudes. */
export type ValueScale = Required<Pick<ArrayOptions, 'scale' | 'logOf'>> &
  Pick<ArrayOptions, 'range'>;

type Mapping = (value: number) => number;

const same: Mapping = (value) => value;
const exp10: Mapping = (value) => Math.exp(Math.LN10 * value);

/** From a value to the magnitude or power that it was made of, and back. */
const SCALES: Record<ArrayScale, { undo: Mapping; apply: Mapping }> = {
  magnitude: { undo: same, apply: same },
  power: { undo: same, apply: same },
  db: { undo: (value) => exp10(value / 20), apply: (size) => 20 * Math.log10(size) },
  'power-db': { undo: (value) => exp10(value / 10), apply: (size) => 10 * Math.log10(size) },
  ln: { undo: Math.exp, apply: Math.log },
  log10: { undo: exp10, apply: Math.log10 },
  log1p: { undo: Math.expm1, apply: Math.log1p },
};

/** Silence is written as this magnitude, so that its logarithm is finite. */
const LEAST_LOGGED = 1e-10;

export function canBeNegative(scale: ArrayScale): boolean {
  return SCALES[scale].apply(0) < 0;
}

/** Whether magnitudes (1) or their squares (2) were scaled, and so what mel bands are sums of. */
export function powerOf({ scale, logOf }: ValueScale): 1 | 2 {
  if (scale === 'magnitude' || scale === 'db') return 1;
  return scale === 'power' || scale === 'power-db' || logOf === 'power' ? 2 : 1;
}

/** It gives NaN or a negative number for a value that the scale cannot have. */
export function toMagnitude(valueScale: ValueScale): Mapping {
  const { undo } = SCALES[valueScale.scale];
  const [low, high] = valueScale.range ?? [0, 1];
  const isPower = powerOf(valueScale) === 2;
  return (value) => {
    const size = undo(low + value * (high - low));
    return isPower ? Math.sqrt(size) : size;
  };
}

export function fromMagnitude(valueScale: ValueScale): Mapping {
  const { apply } = SCALES[valueScale.scale];
  const [low, high] = valueScale.range ?? [0, 1];
  const floor = canBeNegative(valueScale.scale) ? LEAST_LOGGED : 0;
  const isPower = powerOf(valueScale) === 2;
  return (magnitude) => {
    const size = Math.max(magnitude, floor);
    return (apply(isPower ? size * size : size) - low) / (high - low);
  };
}
