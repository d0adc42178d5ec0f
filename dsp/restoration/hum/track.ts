/**
 * Mains hum is a sum of harmonics that share one slowly drifting phase θ:
 *
 *     hum(t) = Σ Re( aₖ(t) · e^(i·k·(2π·f₀·t + θ(t))) )
 *
 * The amplitudes aₖ and θ are fitted in turns by weighted least squares. Each moment of each harmonic
 * is weighted by the inverse power of whatever else sounds there, so the hum is learnt in the pauses
 * and from the harmonics that lie free, and is carried through the notes that cover it.
 */
import { TWO_PI } from '../../phase.ts';
import { EDGE_FRAMES, type Envelope, type Harmonics } from './harmonics.ts';
import { localMean, smooth } from './smooth.ts';

const ROUNDS = 6;
/** The random walks that are allowed for, per root of a second: of the frequency, and of each level. */
const DRIFT_HZ = 0.01;
const LEVEL_DRIFT = 0.004;
/** Frames overlap, so this many hold one independent measurement. */
const FRAMES_PER_MEASUREMENT = 2;
/** No moment counts as quieter than this share of a harmonic's power, which is how well the model fits. */
const MODEL_ERROR = 1e-4;
const POWER_RADIUS = 4;
/** A harmonic whose power is no more than this many times its estimate's variance is not there. */
const LEAST_EVIDENCE = 12;

export interface Track {
  /** θ in each frame. */
  phase: Float64Array;
  /** The envelopes with θ taken out, and the amplitudes that were fitted to them. */
  observed: Envelope[];
  amplitudes: Envelope[];
  /** For each harmonic, its power over the variance of its estimate. */
  evidence: number[];
}

function turned({ real, imaginary }: Envelope, radiansAt: (frame: number) => number): Envelope {
  const out = { real: new Float64Array(real.length), imaginary: new Float64Array(real.length) };
  for (let frame = 0; frame < real.length; frame++) {
    const radians = radiansAt(frame);
    const [cosine, sine] = [Math.cos(radians), Math.sin(radians)];
    out.real[frame] = real[frame] * cosine - imaginary[frame] * sine;
    out.imaginary[frame] = real[frame] * sine + imaginary[frame] * cosine;
  }
  return out;
}

export function powers({ real, imaginary }: Envelope, less?: Envelope): Float64Array {
  return real.map(
    (x, at) => (x - (less?.real[at] ?? 0)) ** 2 + (imaginary[at] - (less?.imaginary[at] ?? 0)) ** 2,
  );
}

function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Frames that overhang an end, or lie in digital silence, say nothing of the hum. */
function usableFrames({ envelopes }: Harmonics): boolean[] {
  const own = powers(envelopes[0]);
  const isOff = (frame: number): boolean => !(own[frame] > 0) || frame === own.length - 1;
  return Array.from(own, (_, frame) => !isOff(frame - EDGE_FRAMES) && !isOff(frame + EDGE_FRAMES));
}

interface Fit {
  amplitude: Envelope;
  weights: Float64Array;
  evidence: number;
}

function fitAmplitude(
  observed: Envelope,
  last: Envelope | undefined,
  usable: boolean[],
  hopSeconds: number,
): Fit {
  const floor = 1e-30 + (last ? MODEL_ERROR * (total(powers(last)) / usable.length) : 0);
  const rest = localMean(
    powers(observed, last).map((power, at) => (usable[at] ? power : 0)),
    POWER_RADIUS,
  );
  const share = localMean(Float64Array.from(usable, Number), POWER_RADIUS);
  const weights = rest.map((power, at) =>
    usable[at] ? 1 / (FRAMES_PER_MEASUREMENT * (power / share[at] + floor)) : 0,
  );
  const sum = total(weights) || 1;
  const [x, y] = [observed.real, observed.imaginary].map(
    (part) => total(part.map((own, at) => own * weights[at])) / sum,
  );
  const power = x * x + y * y;
  const stiffness = Math.min(1 / (LEVEL_DRIFT ** 2 * hopSeconds * power), 1e6 * sum);
  const [real, imaginary] = [observed.real, observed.imaginary].map((part) =>
    smooth(part, weights, stiffness, 1),
  );
  return { amplitude: { real, imaginary }, weights, evidence: power * sum };
}

/** One Gauss-Newton step for θ, from all harmonics that are there. */
function fitPhase(
  phase: Float64Array,
  observed: Envelope[],
  fits: Fit[],
  hopSeconds: number,
): Float64Array {
  const [slopes, curvatures] = [new Float64Array(phase.length), new Float64Array(phase.length)];
  fits.forEach(({ amplitude, weights, evidence }, index) => {
    if (evidence < LEAST_EVIDENCE) return;
    const [k, { real, imaginary }] = [index + 1, observed[index]];
    for (let at = 0; at < phase.length; at++) {
      const [x, y] = [amplitude.real[at], amplitude.imaginary[at]];
      slopes[at] += 2 * weights[at] * k * (imaginary[at] * x - real[at] * y);
      curvatures[at] += 2 * weights[at] * k * k * (x * x + y * y);
    }
  });
  if (total(curvatures) === 0) return phase;
  const seen = phase.map((own, at) => own + (slopes[at] / curvatures[at] || 0));
  return smooth(seen, curvatures, 1 / ((TWO_PI * DRIFT_HZ) ** 2 * hopSeconds ** 3), 2);
}

/** `offsetHz` is a first guess at how far the hum lies above the frequency that was demodulated. */
export function trackHum(harmonics: Harmonics, sampleRate: number, offsetHz = 0): Track {
  const hopSeconds = harmonics.hop / sampleRate;
  const usable = usableFrames(harmonics);
  let phase: Float64Array = Float64Array.from(
    usable,
    (_, frame) => TWO_PI * offsetHz * hopSeconds * frame,
  );
  let observed: Envelope[] = [];
  let fits: Fit[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    // The low harmonics find the drift first, since the high ones turn too fast to be trusted.
    if (round > 0) phase = fitPhase(phase, observed, fits.slice(0, 2 ** (round + 1)), hopSeconds);
    observed = harmonics.envelopes.map((own, index) =>
      turned(own, (at) => -(index + 1) * phase[at]),
    );
    const earlier = fits;
    fits = observed.map((own, index) =>
      fitAmplitude(own, earlier[index]?.amplitude, usable, hopSeconds),
    );
  }
  return {
    phase,
    observed,
    amplitudes: fits.map((fit) => fit.amplitude),
    evidence: fits.map((fit) => fit.evidence),
  };
}

/** The harmonics that are there. Where the sound is too quiet to hold them, the hum has stopped. */
export function fittedHum(
  harmonics: Harmonics,
  { phase, observed, amplitudes, evidence }: Track,
): Harmonics {
  const gains = evidence.map((own) => Math.max(1 - (LEAST_EVIDENCE / own) ** 2, 0));
  const weighted = (envelopes: Envelope[]): Float64Array =>
    envelopes
      .map((own) => powers(own))
      .reduce(
        (sum, own, index) => sum.map((power, at) => power + gains[index] * own[at]),
        phase.map(() => 0),
      );
  const [heard, fitted] = [localMean(weighted(observed), 1), weighted(amplitudes)];
  const presence = heard.map((power, at) => Math.min((6 * power) / fitted[at], 1) || 0);
  // The frames at the ends hear only part of a window.
  presence
    .fill(presence[EDGE_FRAMES] ?? 0, 0, EDGE_FRAMES)
    .fill(presence.at(-EDGE_FRAMES - 2) ?? 0, -EDGE_FRAMES - 1);
  const envelopes = amplitudes.map((amplitude, index) => {
    const { real, imaginary } = turned(amplitude, (at) => (index + 1) * phase[at]);
    const scaled = (value: number, at: number): number => value * gains[index] * presence[at];
    return { real: real.map(scaled), imaginary: imaginary.map(scaled) };
  });
  return { ...harmonics, envelopes };
}
