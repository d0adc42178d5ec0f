import { fromDb, toDb } from '../../dsp/decibels.ts';
import { hash, uniform } from '../../dsp/random.ts';
import type { EditBase, EditKind } from './kind.ts';
import { forEachSpectrum, layOver } from './layering.ts';
import type { Region } from './region.ts';
import { forEachWeight, framesOfRegion } from './segment.ts';

/** Adds white noise, filtered by the region's weight. */
export interface SprayEdit extends EditBase {
  kind: 'spray';
  region: Region;
  /** Each band of `BAND_HZ` has the power of a sine at this level. */
  levelDb: number;
  seed: number;
}

/** About the default window's bandwidth at 44.1 kHz, so the picture shows the level asked for. */
const BAND_HZ = 40;

export const spray: EditKind<SprayEdit> = {
  label: 'Noise spray',
  parameters: [
    {
      key: 'levelDb',
      label: 'Level',
      help: `The level of the noise in each band of ${BAND_HZ} Hz; 0 dB is a full-scale sine.`,
      min: -100,
      max: -20,
      step: 1,
      unit: 'dB',
    },
  ],
  reach: framesOfRegion,
  sketch(edit, { levelDb, weight, index }) {
    const rayleigh = Math.sqrt(-Math.log(1 - uniform(edit.seed, index)));
    return Math.max(levelDb, edit.levelDb + toDb(weight * rayleigh));
  },
  apply(edit, segment, context) {
    const nyquistHz = segment.binHz / segment.grid.cyclesPerBin / 2;
    const power = (fromDb(edit.levelDb) ** 2 / 2) * (nyquistHz / BAND_HZ);
    const width = Math.sqrt(12 * power); // A uniform variable has variance width²/12.
    const seed = hash(edit.seed, context.noiseChannel);
    const generate = (first: number, out: Float32Array): void => {
      for (let n = 0; n < out.length; n++) out[n] = width * (uniform(seed, first + n) - 0.5);
    };
    const spectra: Float32Array[] = [];
    forEachSpectrum(segment, context, framesOfRegion(edit, segment), generate, (row, spectrum) => {
      spectra[row] = spectrum;
    });
    forEachWeight(segment, edit.region, (row, bin, weight) =>
      layOver(segment, row, bin, spectra[row], weight),
    );
  },
};
