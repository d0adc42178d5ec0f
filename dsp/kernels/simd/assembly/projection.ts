import { add, choose, isNumber, MAGNITUDE_FLOOR, mul, splat, sub, sumOfLanes } from './vector';

/** Never 0, so that it can divide. */
function radiusOf(real: v128, imaginary: v128): v128 {
  const square = add(mul(real, real), mul(imaginary, imaginary));
  return f32x4.sqrt(f32x4.pmax(square, splat(MAGNITUDE_FLOOR * MAGNITUDE_FLOOR)));
}

/** `pinned` is 0 where no coefficient is. */
function unlessPinned(value: v128, pinned: usize, at: usize): v128 {
  if (pinned == 0) return value;
  const fixed = v128.load(pinned + at);
  return choose(isNumber(fixed), fixed, value);
}

export function projectOntoMagnitudes(
  spectrum: usize,
  magnitude: usize,
  pinned: usize,
  rowBytes: usize,
): f32 {
  let squaredError = splat(0);
  for (let re: usize = 0; re < rowBytes; re += 16) {
    const im = re + rowBytes;
    const real = add(v128.load(spectrum + re), splat(MAGNITUDE_FLOOR));
    const imaginary = v128.load(spectrum + im);
    const wanted = v128.load(magnitude + re);
    const radius = radiusOf(real, imaginary);
    const error = sub(wanted, radius);
    squaredError = add(squaredError, mul(error, error));
    const gain = f32x4.div(wanted, radius);
    v128.store(spectrum + re, unlessPinned(mul(real, gain), pinned, re));
    v128.store(spectrum + im, unlessPinned(mul(imaginary, gain), pinned, im));
  }
  return sumOfLanes(squaredError);
}

function extrapolate(analysed: usize, lastAnalysed: usize, momentum: v128): v128 {
  const z = v128.load(analysed);
  const ahead = add(z, mul(momentum, sub(z, v128.load(lastAnalysed))));
  v128.store(lastAnalysed, z);
  return ahead;
}

function replace(spectrum: usize, value: v128, change: usize): void {
  v128.store(change, sub(value, v128.load(spectrum)));
  v128.store(spectrum, value);
}

export function refine(
  analysed: usize,
  magnitude: usize,
  spectrum: usize,
  lastAnalysed: usize,
  pinned: usize,
  momentum: f32,
  feedback: f32,
  rowBytes: usize,
): void {
  const mu = splat(momentum);
  const rho = splat(feedback);
  for (let re: usize = 0; re < rowBytes; re += 16) {
    const im = re + rowBytes;
    const lostRe = mul(rho, sub(v128.load(spectrum + re), v128.load(analysed + re)));
    const lostIm = mul(rho, sub(v128.load(spectrum + im), v128.load(analysed + im)));
    const aheadRe = extrapolate(analysed + re, lastAnalysed + re, mu);
    const real = add(sub(aheadRe, lostRe), splat(MAGNITUDE_FLOOR));
    const imaginary = sub(extrapolate(analysed + im, lastAnalysed + im, mu), lostIm);
    const gain = f32x4.div(v128.load(magnitude + re), radiusOf(real, imaginary));
    replace(spectrum + re, unlessPinned(add(mul(real, gain), lostRe), pinned, re), analysed + re);
    replace(
      spectrum + im,
      unlessPinned(add(mul(imaginary, gain), lostIm), pinned, im),
      analysed + im,
    );
  }
}
