import { add, choose, isNumber, MAGNITUDE_FLOOR, mul, splat, sub, sumOfLanes } from './vector';

function square(values: v128): v128 {
  return mul(values, values);
}

/** Never 0, so that it can divide. */
function radiusOf(real: v128, imaginary: v128): v128 {
  const power = add(square(real), square(imaginary));
  return f32x4.sqrt(f32x4.pmax(power, splat(MAGNITUDE_FLOOR * MAGNITUDE_FLOOR)));
}

/** `pinned` is 0 where no coefficient is. */
function unlessPinned(value: v128, pinned: usize, at: usize): v128 {
  if (pinned == 0) return value;
  const fixed = v128.load(pinned + at);
  return choose(isNumber(fixed), fixed, value);
}

function project(
  spectrum: usize,
  magnitude: usize,
  pinned: usize,
  from: usize,
  rowBytes: usize,
): v128 {
  let squaredError = splat(0);
  for (let re = from; re < rowBytes; re += 16) {
    const at = spectrum + re;
    const real = add(v128.load(at), splat(MAGNITUDE_FLOOR));
    const imaginary = v128.load(at + rowBytes);
    const wanted = v128.load(magnitude + re);
    const radius = radiusOf(real, imaginary);
    squaredError = add(squaredError, square(sub(wanted, radius)));
    const gain = f32x4.div(wanted, radius);
    v128.store(at, unlessPinned(mul(real, gain), pinned, re));
    v128.store(at + rowBytes, unlessPinned(mul(imaginary, gain), pinned, re + rowBytes));
  }
  return squaredError;
}

/** The divider sets the pace, so two vectors share a division: `1/a = b/(a·b)`. */
function projectPairs(at: usize, magnitude: usize, bytes: usize, rowBytes: usize): v128 {
  let squaredError = splat(0);
  for (const end = at + bytes; at < end; at += 32, magnitude += 32) {
    const aRe = add(v128.load(at), splat(MAGNITUDE_FLOOR));
    const bRe = add(v128.load(at, 16), splat(MAGNITUDE_FLOOR));
    const aIm = v128.load(at + rowBytes);
    const bIm = v128.load(at + rowBytes, 16);
    const aWanted = v128.load(magnitude);
    const bWanted = v128.load(magnitude, 16);
    const a = radiusOf(aRe, aIm);
    const b = radiusOf(bRe, bIm);
    squaredError = add(squaredError, add(square(sub(aWanted, a)), square(sub(bWanted, b))));
    const inverse = f32x4.div(splat(1), mul(a, b));
    const aGain = mul(mul(aWanted, b), inverse);
    const bGain = mul(mul(bWanted, a), inverse);
    v128.store(at, mul(aRe, aGain));
    v128.store(at, mul(bRe, bGain), 16);
    v128.store(at + rowBytes, mul(aIm, aGain));
    v128.store(at + rowBytes, mul(bIm, bGain), 16);
  }
  return squaredError;
}

export function projectOntoMagnitudes(
  spectrum: usize,
  magnitude: usize,
  pinned: usize,
  rowBytes: usize,
): f32 {
  const paired: usize = pinned ? 0 : rowBytes & ~31;
  const ofPairs = projectPairs(spectrum, magnitude, paired, rowBytes);
  return sumOfLanes(add(ofPairs, project(spectrum, magnitude, pinned, paired, rowBytes)));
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
