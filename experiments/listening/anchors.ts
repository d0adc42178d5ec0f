import { besselI0 } from '../../dsp/bessel.ts';
import { readPadded } from '../../dsp/sound.ts';

/** The anchors of ITU-R BS.1534-3. */
export const LOW_ANCHOR = { id: 'anchor-3500', label: '3.5 kHz anchor', cutoffHz: 3500 };
export const MID_ANCHOR = { id: 'anchor-7000', label: '7 kHz anchor', cutoffHz: 7000 };
export const ANCHORS = [LOW_ANCHOR, MID_ANCHOR];
export type Anchor = typeof LOW_ANCHOR;

/**
 * The standard asks for ±0.1 dB up to 3.5 kHz, 25 dB down at 4 kHz and 50 dB down at 4.5 kHz.
 * Reaching the full attenuation at 4 kHz meets all three. The mid anchor is an octave higher.
 */
const STOP_EDGE = 4000 / 3500;
const ATTENUATION_DB = 56;

/** An anchor is pointless where the sample rate leaves no stop band for it to remove. */
export function isAnchorPointless(cutoffHz: number, sampleRate: number): boolean {
  return Math.round(cutoffHz * STOP_EDGE) >= sampleRate / 2;
}

/** A Kaiser-windowed sinc (Kaiser 1974), from its centre outwards. The other half mirrors it. */
export function anchorTaps(cutoffHz: number, sampleRate: number): Float64Array {
  if (isAnchorPointless(cutoffHz, sampleRate)) return Float64Array.of(1);
  const passEdge = (2 * Math.PI * cutoffHz) / sampleRate;
  const transition = passEdge * (STOP_EDGE - 1);
  const middle = passEdge + transition / 2;
  const reach = Math.ceil((ATTENUATION_DB - 8) / (2.285 * transition) / 2);
  const beta = 0.1102 * (ATTENUATION_DB - 8.7);
  return Float64Array.from({ length: reach + 1 }, (_, lag) => {
    const sinc = lag === 0 ? middle / Math.PI : Math.sin(middle * lag) / (Math.PI * lag);
    return (sinc * besselI0(beta * Math.sqrt(1 - (lag / reach) ** 2))) / besselI0(beta);
  });
}

/** Fills `out` with the filtered samples from `start` on. Centred taps add no delay. */
export function filterInto(
  samples: Float32Array,
  taps: Float64Array,
  start: number,
  out: Float32Array,
): void {
  const reach = taps.length - 1;
  const padded = new Float32Array(out.length + 2 * reach);
  readPadded(samples, start - reach, padded);
  for (let index = 0; index < out.length; index++) {
    const centre = index + reach;
    let sum = taps[0] * padded[centre];
    for (let lag = 1; lag <= reach; lag++) {
      sum += taps[lag] * (padded[centre - lag] + padded[centre + lag]);
    }
    out[index] = sum;
  }
}
