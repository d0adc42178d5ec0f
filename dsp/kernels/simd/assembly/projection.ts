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

function project(spectrum: usize, magnitude: usize, pinned: usize, rowBytes: usize): f32 {
  let squaredError = splat(0);
  for (let re: usize = 0; re < rowBytes; re += 16) {
    const at = spectrum + re;
    const real = add(v128.load(at), splat(MAGNITUDE_FLOOR));
    const imaginary = v128.load(at + rowBytes);
    const wanted = v128.load(magnitude + re);
    const radius = radiusOf(real, imaginary);
    const error = sub(wanted, radius);
    squaredError = add(squaredError, mul(error, error));
    const gain = f32x4.div(wanted, radius);
    v128.store(at, unlessPinned(mul(real, gain), pinned, re));
    v128.store(at + rowBytes, unlessPinned(mul(imaginary, gain), pinned, re + rowBytes));
  }
  return sumOfLanes(squaredError);
}

/** Most frames have nothing pinned, and get a loop of their own that never asks. */
export function projectOntoMagnitudes(
  spectrum: usize,
  magnitude: usize,
  pinned: usize,
  rowBytes: usize,
): f32 {
  if (pinned == 0) return inline.always(project(spectrum, magnitude, 0, rowBytes));
  return project(spectrum, magnitude, pinned, rowBytes);
}

function refineRow(
  analysed: usize,
  magnitude: usize,
  spectrum: usize,
  lastAnalysed: usize,
  pinned: usize,
  momentum: f32,
  feedback: f32,
  rowBytes: usize,
): void {
  // The projection ignores scale, so its argument is divided by the weight of `z`.
  const ofLast = splat(momentum / (1 + momentum + feedback));
  const ofOld = splat(feedback / (1 + momentum + feedback));
  const rho = splat(feedback);
  for (let re: usize = 0; re < rowBytes; re += 16) {
    const im = re + rowBytes;
    const zRe = v128.load(analysed + re);
    const zIm = v128.load(analysed + im);
    const oldRe = v128.load(spectrum + re);
    const oldIm = v128.load(spectrum + im);
    const pastRe = add(mul(ofLast, v128.load(lastAnalysed + re)), mul(ofOld, oldRe));
    const pastIm = add(mul(ofLast, v128.load(lastAnalysed + im)), mul(ofOld, oldIm));
    v128.store(lastAnalysed + re, zRe);
    v128.store(lastAnalysed + im, zIm);
    const real = add(sub(zRe, pastRe), splat(MAGNITUDE_FLOOR));
    const imaginary = sub(zIm, pastIm);
    const gain = f32x4.div(v128.load(magnitude + re), radiusOf(real, imaginary));
    const newRe = unlessPinned(add(mul(real, gain), mul(rho, sub(oldRe, zRe))), pinned, re);
    const newIm = unlessPinned(add(mul(imaginary, gain), mul(rho, sub(oldIm, zIm))), pinned, im);
    v128.store(spectrum + re, newRe);
    v128.store(spectrum + im, newIm);
    v128.store(analysed + re, sub(newRe, oldRe));
    v128.store(analysed + im, sub(newIm, oldIm));
  }
}

export function refine(
  analysed: usize,
  magnitude: usize,
  spectrum: usize,
  last: usize,
  pinned: usize,
  momentum: f32,
  feedback: f32,
  rowBytes: usize,
): void {
  if (pinned) refineRow(analysed, magnitude, spectrum, last, pinned, momentum, feedback, rowBytes);
  else
    inline.always(refineRow(analysed, magnitude, spectrum, last, 0, momentum, feedback, rowBytes));
}
