import { fromDb } from '../decibels.ts';
import type { Transform } from '../transform/transform.ts';
import { DEFAULT_CONTROLS, type LiveControls } from './controls.ts';
import { filterDbAt } from './filter-curve.ts';
import { PitchAnalysis } from './pitch-analysis.ts';

/** Makes the wanted magnitudes from the latest input, under one setting of the effects. */
export class Shaper {
  controls = DEFAULT_CONTROLS;
  readonly pitch: PitchAnalysis;
  /** Freezing keeps samples, not magnitudes, so that the other effects still work on them. */
  private readonly frozen: Float32Array;
  private source: Float32Array;
  private readonly gains: Float32Array;
  private readonly copyMagnitude: Float32Array;
  /** Each pair is for the sound and its delayed copy. */
  private readonly usualSpectra: Float32Array[];
  private readonly shiftedSpectra: Float32Array[];

  constructor(
    private readonly transform: Transform,
    private readonly sampleRate: number,
    private readonly history: Float32Array,
  ) {
    const { kernels, grid } = transform;
    this.pitch = new PitchAnalysis(transform);
    this.source = history;
    this.frozen = kernels.allocate(history.length);
    this.gains = kernels.allocate(grid.stride).fill(1);
    this.copyMagnitude = kernels.allocate(grid.stride);
    this.usualSpectra = [0, 1].map(() => kernels.allocate(2 * grid.stride));
    this.shiftedSpectra = [0, 1].map(() => kernels.allocate(this.pitch.spectrumLength));
  }

  /** Takes new controls, and if they freeze, the moment that `previous` is playing. */
  follow(previous: Shaper, controls: LiveControls): void {
    const { bins, cyclesPerBin } = this.transform.grid;
    if (controls.filter !== this.controls.filter) {
      for (let bin = 0; bin < bins; bin++) {
        const db = filterDbAt(controls.filter, bin * cyclesPerBin * this.sampleRate);
        this.gains[bin] = fromDb(db);
      }
    }
    if (controls.freeze) this.frozen.set(previous.source);
    this.source = controls.freeze ? this.frozen : this.history;
    this.pitch.tune(controls.semitones);
    this.controls = controls;
  }

  render(out: Float32Array): void {
    const { kernels } = this.transform;
    const { mix, copyDelayMs, semitones } = this.controls;
    const spectra = semitones === 0 ? this.usualSpectra : this.shiftedSpectra;
    this.analyse(0, spectra[0]);
    if (mix !== 'off') this.analyse(Math.round((copyDelayMs * this.sampleRate) / 1000), spectra[1]);

    // Adding spectra is adding samples: where the phases are opposed they cancel, which is the comb.
    if (mix === 'plain') kernels.mix(spectra[0], 0.5, spectra[1], 0.5, spectra[0]);
    this.magnitude(spectra[0], out);
    if (mix === 'magnitudes') {
      this.magnitude(spectra[1], this.copyMagnitude);
      kernels.mix(out, 0.5, this.copyMagnitude, 0.5, out);
    }
    kernels.multiply(out, this.gains);
  }

  private analyse(delay: number, spectrum: Float32Array): void {
    const { source, transform } = this;
    const end = source.length - delay;
    if (this.controls.semitones !== 0) this.pitch.analyse(source, end, spectrum);
    else transform.analyse(0, source, end - transform.grid.windowLength, spectrum);
  }

  private magnitude(spectrum: Float32Array, out: Float32Array): void {
    if (this.controls.semitones !== 0) this.pitch.magnitude(spectrum, out);
    else this.transform.kernels.magnitude(spectrum, out);
  }
}
