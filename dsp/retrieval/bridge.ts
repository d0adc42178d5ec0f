/**
 * Two runs of frames whose phases were found apart do not meet: each partial arrives turned by some
 * angle. A bridge turns the earlier run by a field θ that is 0 at its start and that angle at its end.
 * To first order, turning a spectrogram `X` makes it inconsistent by
 *
 *     Σ |X|² · |∇θ|²
 *
 * so the best θ is harmonic under those weights. It drops at once across a pause, and along a tone
 * that never pauses it is a detuning of a fraction of a hertz. It is found in one sweep back in time,
 * with a tridiagonal system along frequency for each frame.
 */
import { allocatePlane, copyInto } from '../kernels/plane.ts';
import { TWO_PI, wrap } from '../phase.ts';
import type { Span } from '../sound.ts';
import { allocateSignal, edgeGain, synthesise } from '../transform/overlap-add.ts';
import type { Transform } from '../transform/transform.ts';

/** The sweep sees one frame at a time, but a step along frequency lasts, and so counts for more. */
const LASTING = 3;
/** Coefficients this far under the loudest count as equally silent. */
const FLOOR = 1e-9;
const POLISHING_ROUNDS = 24;
const POLISHING_MOMENTUM = 0.95;
/** A partial may be unwrapped by this many turns each way. */
const MOST_TURNS = 1;

/** Adds whole turns to the angles, so that they are small and jump only where little sound is. */
function unwrap(
  angles: Float32Array,
  powers: Float32Array,
  bins: number,
  stiffness: number,
  frames: number,
): void {
  const choices = 2 * MOST_TURNS + 1;
  const cameFrom = new Uint8Array(bins * choices);
  const [costs, before] = [new Float64Array(choices), new Float64Array(choices)];
  const angleAt = (bin: number, choice: number): number =>
    angles[bin] + TWO_PI * (choice - MOST_TURNS);
  for (let bin = 0; bin < bins; bin++) {
    before.set(costs);
    const below = Math.max(bin - 1, 0);
    const edge = stiffness * Math.min(powers[bin], powers[below]);
    for (let choice = 0; choice < choices; choice++) {
      const angle = angleAt(bin, choice);
      let least = Infinity;
      for (let other = 0; other < choices; other++) {
        const cost = before[other] + edge * (angle - angleAt(below, other)) ** 2;
        if (cost >= least) continue;
        least = cost;
        cameFrom[bin * choices + choice] = other;
      }
      costs[choice] = least + (powers[bin] * angle * angle) / frames;
    }
  }
  for (
    let bin = bins - 1, choice = Math.max(costs.indexOf(Math.min(...costs)), 0);
    bin >= 0;
    bin--
  ) {
    angles[bin] = angleAt(bin, choice);
    choice = cameFrom[bin * choices + choice];
  }
}

// The loops over bins are functions of their own, which the engine compiles within the first bridge.

/** Raises `power` by `floor` on the way. */
function addResistance(
  before: Float32Array,
  power: Float32Array,
  floor: number,
  bins: number,
  out: Float32Array,
): void {
  for (let bin = 0; bin < bins; bin++) out[bin] = before[bin] + 1 / (power[bin] += floor);
}

interface Sweep {
  powers: Float32Array[];
  resistances: Float32Array[];
  stiffness: number;
  /** Work space for the tridiagonal system, a value for each bin. */
  shares: Float64Array;
  rests: Float64Array;
}

/** Replaces the angles of the frame after this one by its own. */
function stepBack(sweep: Sweep, frame: number, known: Float32Array, angles: Float32Array): void {
  const { powers, stiffness, shares, rests } = sweep;
  const power = powers[frame];
  const later = powers[frame + 1];
  const resistance = sweep.resistances[frame];
  const bins = shares.length;
  for (let bin = 0, below = 0, share = 0, rest = 0; bin < bins; bin++) {
    const along = Math.min(power[bin], later[bin]);
    const above = bin + 1 < bins ? stiffness * Math.min(power[bin], power[bin + 1]) : 0;
    const home = Number.isNaN(known[bin]) ? Math.max(1 / resistance[bin], along / frame) : Infinity;
    const pivot = 1 / (along + home + above + below * (1 - share));
    rests[bin] = rest = (along * angles[bin] + below * rest) * pivot;
    shares[bin] = share = above * pivot;
    below = above;
  }
  for (let bin = bins - 1, next = 0; bin >= 0; bin--) {
    angles[bin] = next = rests[bin] + shares[bin] * next;
  }
}

/**
 * Turns `spectra` in place, so that the last of them has the phase of `goal` and the first keeps its
 * own. Coefficients whose phase is known stay as they are.
 */
export function bridge(
  { kernels, grid }: Transform,
  spectra: Float32Array[],
  knownPhases: (Float32Array | null)[],
  goal: Float32Array,
): void {
  const { bins, stride } = grid;
  const last = spectra.length - 1;
  // A step of one bin against a step of one hop, each in widths of the window.
  const stiffness = LASTING * (grid.hop / (grid.gamma * grid.cyclesPerBin)) ** 2;

  kernels.scoped(() => {
    const powers = allocatePlane(kernels, spectra.length, stride);
    powers.rows.forEach((row, frame) => kernels.magnitude(spectra[frame], row));
    kernels.multiply(powers.data, powers.data);
    const floor = FLOOR * kernels.peak(powers.data) + 1e-30;

    // How hard it is to lose an angle on the way back to the first frame: resistances in series.
    const resistances = allocatePlane(kernels, spectra.length, stride).rows;
    for (let frame = 1; frame <= last; frame++) {
      addResistance(resistances[frame - 1], powers.rows[frame], floor, bins, resistances[frame]);
    }

    const [angles, phase, magnitude] = [0, 1, 2].map(() => kernels.allocate(stride));
    kernels.phase(goal, angles);
    kernels.phase(spectra[last], phase);
    for (let bin = 0; bin < bins; bin++) angles[bin] = wrap(angles[bin] - phase[bin]);
    unwrap(angles, powers.rows[last], bins, stiffness * LASTING, last);

    const [shares, rests] = [new Float64Array(bins), new Float64Array(bins)];
    const sweep = { powers: powers.rows, resistances, stiffness, shares, rests };
    const unknown = kernels.allocate(stride).fill(NaN);
    for (let frame = last - 1; frame > 0; frame--) {
      stepBack(sweep, frame, knownPhases[frame] ?? unknown, angles);

      kernels.magnitude(spectra[frame], magnitude);
      kernels.phase(spectra[frame], phase);
      kernels.mix(phase, 1, angles, 1, phase);
      kernels.fromPolar(magnitude, phase, spectra[frame]);
    }
    spectra[last].set(goal);
  });
}

/**
 * Mends what a bridge has cost an accurate solver, by fast Griffin-Lim on these frames. The first and
 * the last `held` of them stay as they are, and so does any that has a known phase.
 */
export function polish(
  transform: Transform,
  frames: Span,
  spectra: Float32Array[],
  knownPhases: (Float32Array | null)[],
  held: number,
): void {
  const { kernels, grid } = transform;
  kernels.scoped(() => {
    const free = [...spectra.keys()].slice(held, -held).filter((row) => !knownPhases[row]);
    const magnitudes = allocatePlane(kernels, spectra.length, grid.stride).rows;
    for (const row of free) kernels.magnitude(spectra[row], magnitudes[row]);
    const lasts = spectra.map((spectrum) => copyInto(kernels, spectrum));
    const [signal, analysed] = [
      allocateSignal(transform, spectra.length),
      kernels.allocate(2 * grid.stride),
    ];
    const gain = edgeGain(transform, frames, Infinity);
    for (let round = 0; round < POLISHING_ROUNDS; round++) {
      const momentum = round === 0 || round === POLISHING_ROUNDS - 1 ? 0 : POLISHING_MOMENTUM;
      synthesise(transform, frames.start, spectra, gain, signal);
      for (const row of free) {
        transform.analyse(frames.start + row, signal, row * grid.hop, analysed);
        kernels.mix(analysed, 1 + momentum, lasts[row], -momentum, spectra[row]);
        lasts[row].set(analysed);
        kernels.projectOntoMagnitudes(spectra[row], magnitudes[row], null);
      }
    }
  });
}
