import { uniform } from '../random.ts';
import { residual, solveToeplitz } from './autoregression.ts';
import { correlate, filter, longFft } from './long-fft.ts';

const OCTAVES = 8;
/** An octave gets noise if what the model leaves open has this many times the power of the fill. */
const HOLLOW = 2;

const octaveOf = (cycles: number): number =>
  Math.min(Math.max(Math.floor(-Math.log2(2 * cycles)), 0), OCTAVES - 1);

/** The power in each octave from the top down, under a Hann window. */
function powersOf(x: Float64Array): Float64Array {
  const fft = longFft(x.length);
  const spectrum = fft.forward(
    x.map((sample, n) => sample * Math.sin((Math.PI * (n + 0.5)) / x.length) ** 2),
  );
  const powers = new Float64Array(OCTAVES);
  for (let bin = 0; bin <= fft.size / 2; bin++) {
    powers[octaveOf(bin / fft.size)] += spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2;
  }
  return powers.map((power) => power / (fft.size * x.length));
}

/**
 * A least-squares fill holds only what can be predicted, so it leaves a hole in hiss or breath.
 * This is a random draw of what the model leaves open, kept to the octaves that came out hollow
 * and to the level of the quieter side.
 */
export function textureFor(
  fill: Float64Array,
  model: Float64Array,
  [before, after]: Float64Array[],
): Float64Array {
  const count = fill.length;
  const span = count + model.length;
  const errors = [before.subarray(-span), after.subarray(0, span)]
    .filter((side) => side.length > model.length)
    .map((side) => residual(model, side))
    .map((error) => error.reduce((sum, value) => sum + value ** 2, 0) / error.length);
  if (errors.length === 0) return new Float64Array(count);

  const scale = Math.sqrt(12 * Math.min(...errors));
  const innovation = new Float64Array(span).map((_, n) => scale * (uniform(count, n) - 0.5));
  const draw = solveToeplitz(
    correlate(model, model, model.length),
    correlate(model, innovation, count),
  );

  const sides = [before.subarray(-count), after.subarray(0, count)]
    .filter((side) => side.length > 0)
    .map(powersOf);
  const filled = powersOf(fill);
  const gains = powersOf(draw).map((open, octave) => {
    const missing = Math.min(...sides.map((side) => side[octave])) - filled[octave];
    const isHollow = open > HOLLOW * filled[octave] && missing > filled[octave];
    return isHollow ? Math.sqrt(Math.min(missing / open, 1)) : 0;
  });
  return filter(draw, (cycles) => gains[octaveOf(cycles)]);
}
