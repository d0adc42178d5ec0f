import { uniform } from '../../random.ts';
import { filter, longFft } from './spectra.ts';

const OCTAVES = 10;
/** A band gets noise once the fill has less than this share of the power on its quieter side. */
const HOLLOW = 0.5;
const FADE_SECONDS = 0.002;
const LEAST_SAMPLES = 64;

const octaveOf = (cycles: number): number =>
  Math.min(Math.max(Math.floor(-Math.log2(2 * cycles)), 0), OCTAVES - 1);

/** The power density under a Hann window, at each of the bins of an FFT of `size`. */
function densityOf(x: Float64Array, size: number): Float64Array {
  const spectrum = longFft(size).forward(
    x.map((sample, n) => sample * Math.sin((Math.PI * (n + 0.5)) / x.length) ** 2),
  );
  return new Float64Array(size / 2 + 1).map(
    (_, bin) => (spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2) / (0.375 * x.length),
  );
}

function byOctave(density: Float64Array, size: number): Float64Array {
  const sums = new Float64Array(OCTAVES);
  density.forEach((power, bin) => (sums[octaveOf(bin / size)] += power));
  return sums;
}

/**
 * A least-squares fill holds only what can be predicted, so it leaves a hole in hiss or breath.
 * This is noise with the colour of the surroundings, for the octaves that came out hollow.
 */
export function textureFor(
  fill: Float64Array,
  before: Float64Array,
  after: Float64Array,
  sampleRate: number,
): Float64Array {
  const count = fill.length;
  const sides = [before.subarray(-count), after.subarray(0, count)].filter(
    (side) => side.length >= LEAST_SAMPLES,
  );
  if (sides.length === 0) return new Float64Array(count);
  const { size } = longFft(count);
  const densities = sides.map((side) => densityOf(side, size));
  const powers = densities.map((density) => byOctave(density, size));
  const bands = byOctave(densityOf(fill, size), size).map((power, octave) => {
    const wanted = Math.min(...powers.map((side) => side[octave]));
    const missing = power < HOLLOW * wanted ? wanted - power : 0;
    return missing && missing / powers.reduce((sum, side) => sum + side[octave], 0);
  });
  const white = fill.map((_, n) => Math.sqrt(12) * (uniform(count, n) - 0.5));
  const fade = Math.min(FADE_SECONDS * sampleRate, count / 2);
  return filter(white, (cycles) => {
    const bin = Math.round(cycles * size);
    const density = densities.reduce((sum, side) => sum + side[bin], 0);
    return Math.sqrt(density * bands[octaveOf(bin / size)]);
  }).map((sample, n) => sample * Math.min((n + 0.5) / fade, (count - n - 0.5) / fade, 1));
}
