import type { StrokePoint } from './region.ts';
import type { Axes } from './segment.ts';

/** A corner of a glide's path, in the result's samples. Between corners it runs straight. */
interface Knot {
  sample: number;
  cyclesPerSample: number;
  amplitude: number;
}

/** A path that only moves forward in time, which one oscillator can follow. */
export type Glide = Knot[];

const FADE_SECONDS = 0.01;
/** A stretch of the path that is shorter than this is a tremor of the hand. */
const SHORTEST_SECONDS = 0.005;
/** The length of the tone that a click makes. */
const DAB_SECONDS = 0.1;
/** A partial fades out between these, in cycles per sample, so that it never aliases. */
const [FADE_FROM, NYQUIST] = [0.4995, 0.5];

/** Cuts a path wherever it turns round in time. */
function forwardRuns(points: StrokePoint[]): StrokePoint[][] {
  const runs = [[points[0]]];
  let direction = 0;
  for (let index = 1; index < points.length; index++) {
    const step = Math.sign(points[index].seconds - points[index - 1].seconds);
    if (step * direction < 0) runs.push([points[index - 1]]);
    direction = step || direction;
    runs[runs.length - 1].push(points[index]);
  }
  const lasting = runs.flatMap((run) => {
    const seconds = run[run.length - 1].seconds - run[0].seconds;
    if (Math.abs(seconds) < SHORTEST_SECONDS) return [];
    return [seconds > 0 ? run : run.reverse()];
  });
  if (lasting.length > 0) return lasting;
  const firmest = points.reduce((most, point) => (point.pressure > most.pressure ? point : most));
  return [
    [-0.5, 0.5].map((side) => ({ ...firmest, seconds: firmest.seconds + side * DAB_SECONDS })),
  ];
}

/** One round of corner cutting (Chaikin 1974), which keeps the ends and never overshoots. */
function rounded(glide: Glide): Glide {
  const between = (from: Knot, to: Knot, share: number): Knot => ({
    sample: from.sample + share * (to.sample - from.sample),
    cyclesPerSample: from.cyclesPerSample + share * (to.cyclesPerSample - from.cyclesPerSample),
    amplitude: from.amplitude + share * (to.amplitude - from.amplitude),
  });
  const cuts = glide
    .slice(1)
    .flatMap((to, index) => [between(glide[index], to, 0.25), between(glide[index], to, 0.75)]);
  return [glide[0], ...cuts, glide[glide.length - 1]];
}

export function glidesOf(points: StrokePoint[], { grid, frameSeconds, binHz }: Axes): Glide[] {
  const knotOf = ({ seconds, hertz, pressure }: StrokePoint): Knot => ({
    sample: (seconds / frameSeconds) * grid.hop,
    cyclesPerSample: (Math.max(hertz, 0) / binHz) * grid.cyclesPerBin,
    amplitude: pressure,
  });
  return forwardRuns(points).map((run) => rounded(rounded(run.map(knotOf))));
}

/** Harmonics at a fundamental's phase, by the recurrence sin (k+1)θ = 2 cos θ sin kθ − sin (k−1)θ. */
function sumOfPartials(cycles: number, cyclesPerSample: number, amplitudes: number[]): number {
  const angle = 2 * Math.PI * (cycles - Math.floor(cycles));
  const twiceCosine = 2 * Math.cos(angle);
  let below = 0;
  let sine = Math.sin(angle);
  let sum = 0;
  for (let index = 0; index < amplitudes.length; index++) {
    const room = (NYQUIST - (index + 1) * cyclesPerSample) / (NYQUIST - FADE_FROM);
    if (room <= 0) break;
    sum += amplitudes[index] * Math.min(room, 1) * sine;
    const above = twiceCosine * sine - below;
    below = sine;
    sine = above;
  }
  return sum;
}

/**
 * Adds a glide to the samples from `first` on. The phase is the integral of the frequency from the
 * glide's start, in closed form, so a sample is the same whichever others are asked for.
 */
export function addGlide(
  glide: Glide,
  amplitudes: number[],
  sampleRate: number,
  first: number,
  out: Float32Array,
): void {
  const [start, end] = [glide[0].sample, glide[glide.length - 1].sample];
  const fadeLength = Math.min(FADE_SECONDS * sampleRate, (end - start) / 2);
  let cyclesSoFar = 0;
  for (let index = 1; index < glide.length; index++) {
    const [from, to] = [glide[index - 1], glide[index]];
    const length = to.sample - from.sample;
    const stop = Math.min(to.sample, first + out.length);
    for (let sample = Math.max(Math.ceil(from.sample), first); sample < stop; sample++) {
      const elapsed = sample - from.sample;
      const share = elapsed / length;
      const frequency = from.cyclesPerSample + share * (to.cyclesPerSample - from.cyclesPerSample);
      const cycles = cyclesSoFar + (elapsed * (from.cyclesPerSample + frequency)) / 2;
      const inside = Math.min(sample - start, end - sample) / fadeLength;
      const fade = inside < 1 ? Math.sin((Math.PI / 2) * inside) ** 2 : 1;
      const amplitude = fade * (from.amplitude + share * (to.amplitude - from.amplitude));
      out[sample - first] += amplitude * sumOfPartials(cycles, frequency, amplitudes);
    }
    cyclesSoFar += (length * (from.cyclesPerSample + to.cyclesPerSample)) / 2;
  }
}
