/*
 * Mel filter banks, as librosa and torchaudio define them.
 *
 * `bands + 2` corners lie at equal steps of the mel scale. Band b is a triangle over frequency that
 * rises from corner b to corner b + 1 and falls to corner b + 2. So a bin lies under at most two
 * triangles, and the bank F is applied in one pass over the bins.
 */

import { fromScale, toScale } from '../frequency-scale.ts';

export const MEL_SCALES = ['slaney', 'htk'] as const;
export type MelScale = (typeof MEL_SCALES)[number];

export interface MelDesign {
  scale: MelScale;
  bands: number;
  lowHz: number;
  highHz: number;
  /** Triangles of unit area (`norm="slaney"`, librosa's default) or of height 1 (torchaudio's). */
  norm: 'area' | 'peak';
}

export interface MelBank {
  bands: number;
  bins: number;
  /** For each corner, the first bin at or above it. */
  corners: Int32Array;
  /** How far each bin lies from the corner below it to the one above, from 0 to 1. */
  rising: Float32Array;
  /** The height of each triangle. */
  heights: Float64Array;
  /** The sum of each triangle's weights. It is 0 for one so narrow that it falls between bins. */
  sums: Float64Array;
}

/** Slaney's scale is linear up to 1 kHz, which is 15 mel, and gains 27 mel for each factor of 6.4. */
const KNEE = { hertz: 1000, mel: 15 };
const LOG_STEP = Math.log(6.4) / 27;

export function toMel(scale: MelScale, hertz: number): number {
  if (scale === 'htk') return toScale('mel', hertz);
  const ratio = hertz / KNEE.hertz;
  return ratio < 1 ? KNEE.mel * ratio : KNEE.mel + Math.log(ratio) / LOG_STEP;
}

function fromMel(scale: MelScale, mel: number): number {
  if (scale === 'htk') return fromScale('mel', mel);
  return KNEE.hertz * (mel < KNEE.mel ? mel / KNEE.mel : Math.exp(LOG_STEP * (mel - KNEE.mel)));
}

/** The `bands + 2` corners in hertz. All but the first and the last are the centres of the bands. */
export function cornersHz({ scale, bands, lowHz, highHz }: MelDesign): Float64Array {
  const [low, high] = [toMel(scale, lowHz), toMel(scale, highHz)];
  const corners = Float64Array.from({ length: bands + 2 }, (_, corner) =>
    fromMel(scale, low + ((high - low) * corner) / (bands + 1)),
  );
  corners[0] = lowHz;
  corners[bands + 1] = highHz;
  return corners;
}

/** The bank for `bins` bins, of which bin `m` lies at `m·binHz`. */
export function createMelBank(design: MelDesign, bins: number, binHz: number): MelBank {
  const { bands, norm } = design;
  const hertz = cornersHz(design);
  const corners = Int32Array.from(hertz, (own) => Math.min(Math.ceil(own / binHz), bins));
  const rising = new Float32Array(bins);
  for (let corner = 0; corner <= bands; corner++) {
    for (let bin = corners[corner]; bin < corners[corner + 1]; bin++) {
      const share = (bin * binHz - hertz[corner]) / (hertz[corner + 1] - hertz[corner]);
      // Rounding must not give a band a bin that lies on its corner.
      rising[bin] = share < 1e-6 ? 0 : share > 1 - 1e-6 ? 1 : share;
    }
  }
  const heights = Float64Array.from({ length: bands }, (_, band) =>
    norm === 'area' ? 2 / (hertz[band + 2] - hertz[band]) : 1,
  );
  const bank = { bands, bins, corners, rising, heights, sums: new Float64Array(bands) };
  applyBank(bank, new Float32Array(bins).fill(1), 1, bank.sums);
  return bank;
}

/** `out = F·sᵖ`: one frame of a mel spectrogram of magnitude (`power` 1) or of power (2). */
export function applyBank(
  { bands, corners, rising, heights }: MelBank,
  magnitudes: Float32Array,
  power: number,
  out: Float32Array | Float64Array,
): void {
  let risen = 0;
  for (let corner = 0; corner <= bands; corner++) {
    let up = 0;
    let down = 0;
    const end = corners[corner + 1];
    for (let bin = corners[corner]; bin < end; bin++) {
      const value = power === 1 ? magnitudes[bin] : magnitudes[bin] * magnitudes[bin];
      const share = rising[bin] * value;
      up += share;
      down += value - share;
    }
    if (corner > 0) out[corner - 1] = heights[corner - 1] * (risen + down);
    risen = up;
  }
}
