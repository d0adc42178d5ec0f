import { peak } from './rows';
import { followClamps, followLinks, shiftDown, shiftUp } from './scans';
import { toInteger, toRadians, TURN } from './turns';
import { add, choose, isNumber, mul, splat, sub, TWO_PI } from './vector';

// The frame-by-frame algorithms without a branch: each bin gets masks that say whether it follows
// its lower or upper neighbour, and a step from there or else a phase of its own. No two bins
// follow each other, so the runs upwards and downwards can be summed in either order. Phases are
// integers meanwhile. `scratch` has room for three rows.

/** `2π·cyclesPerBin·hop·bin` for the first four bins, where `turnPerBin` is that for bin 1. */
function firstAdvances(turnPerBin: i32): v128 {
  return i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(turnPerBin));
}

function isInner(binNumbers: v128, lastBin: v128): v128 {
  return v128.and(i32x4.gt_s(binNumbers, i32x4.splat(0)), i32x4.gt_s(lastBin, binNumbers));
}

export function timeGradient(
  log: usize,
  out: usize,
  bins: i32,
  rowBytes: usize,
  slopeScale: f32,
  turnPerBin: i32,
): void {
  let binNumbers = i32x4(0, 1, 2, 3);
  let advances = firstAdvances(turnPerBin);
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const slope = sub(v128.load(log + at + 4), v128.load(log + at - 4));
    const inner = isInner(binNumbers, i32x4.splat(bins - 1));
    v128.store(out + at, add(v128.and(mul(splat(slopeScale), slope), inner), toRadians(advances)));
    binNumbers = i32x4.add(binNumbers, i32x4.splat(4));
    advances = i32x4.add(advances, i32x4.splat(4 * turnPerBin));
  }
}

export function integrateFrame(
  lastMagnitude: usize,
  lastTimeGradient: usize,
  lastPhase: usize,
  magnitude: usize,
  timeGradient: usize,
  frequencyGradient: usize,
  phase: usize,
  tolerance: f32,
  rowBytes: usize,
  scratch: usize,
): void {
  const floor = splat(tolerance * max(peak(lastMagnitude, rowBytes), peak(magnitude, rowBytes)));

  // Upwards: the strength of the direct path from the previous frame, of the way through the bin,
  // and of the best path from below. The three lie side by side in `scratch`.
  let rising = splat(0);
  let own = scratch;
  for (let at: usize = 0; at < rowBytes; at += 16, own += 48) {
    const last = v128.load(lastMagnitude + at);
    const current = v128.load(magnitude + at);
    const reached = choose(f32x4.gt(last, floor), last, mul(current, splat(tolerance)));
    const direct = i32x4.max_s(reached, v128.and(isNumber(v128.load(phase + at)), splat(Infinity)));
    const passing = v128.and(current, f32x4.gt(current, floor));
    const strength = followClamps(direct, passing, rising, true);
    v128.store(own, direct);
    v128.store(own, passing, 16);
    v128.store(own, shiftUp(strength, rising), 32);
    rising = strength;
  }

  // Downwards: the best path from above, and so which bins follow the one above or the one below.
  let falling = splat(0);
  while (own > scratch) {
    own -= 48;
    const direct = v128.load(own);
    const lower = v128.load(own, 32);
    const strength = followClamps(direct, v128.load(own, 16), falling, false);
    const upper = shiftDown(strength, falling);
    const fromAbove = i32x4.gt_s(upper, i32x4.max_s(lower, direct));
    v128.store(own, fromAbove);
    v128.store(own, v128.andnot(i32x4.gt_s(lower, direct), fromAbove), 32);
    falling = strength;
  }

  // Upwards: each bin's step, summed along the links from below. The sums replace those links.
  let sums = splat(0);
  for (let at: usize = 0; at < rowBytes; at += 16, own += 48) {
    const fromBelow = v128.load(own, 32);
    const fromAbove = v128.load(own);
    const slope = v128.load(frequencyGradient + at);
    const up = v128.and(fromBelow, add(slope, v128.load(frequencyGradient + at - 4)));
    const down = v128.and(fromAbove, add(slope, v128.load(frequencyGradient + at + 4)));
    const forward = add(v128.load(lastTimeGradient + at), v128.load(timeGradient + at));
    const carried = add(mul(splat(0.5), forward), v128.load(lastPhase + at));
    const known = v128.load(phase + at);
    const start = v128.andnot(
      choose(isNumber(known), known, carried),
      v128.or(fromBelow, fromAbove),
    );
    const steps = toInteger(add(start, mul(splat(0.5), sub(up, down))));
    sums = followLinks(steps, fromBelow, sums, true);
    v128.store(own, sums, 32);
  }

  for (let at = phase + rowBytes; own > scratch;) {
    own -= 48;
    at -= 16;
    sums = followLinks(v128.load(own, 32), v128.load(own), sums, false);
    const audible = i32x4.gt_s(v128.load(own, 16), splat(0));
    v128.store(at, choose(audible, toRadians(sums), v128.load(at)));
  }
}

export function lockToPeaks(
  log: usize,
  phase: usize,
  bins: i32,
  rowBytes: usize,
  turnPerBin: i32,
  scratch: usize,
): void {
  const halfAdvance = splat((<f32>(<u32>turnPerBin) * (TWO_PI / TURN)) / 2);
  let binNumbers = i32x4(0, 1, 2, 3);
  let advances = firstAdvances(turnPerBin);
  let own = scratch;
  // Short loops overlap better than one long one, whose division would hold up all the rest.
  for (let at: usize = 0; at < rowBytes; at += 16, own += 48) {
    const inner = isInner(binNumbers, i32x4.splat(bins - 1));
    const centre = v128.load(log + at);
    const toLeft = v128.and(inner, sub(v128.load(log + at - 4), centre));
    const toRight = v128.and(inner, sub(v128.load(log + at + 4), centre));
    const isPeak = f32x4.lt(f32x4.pmax(toLeft, toRight), splat(0));
    const fromAbove = f32x4.gt(toRight, splat(0));
    v128.store(own, fromAbove);
    v128.store(own, v128.andnot(f32x4.gt(toLeft, splat(0)), fromAbove), 16);
    v128.store(own, v128.and(isPeak, advances), 32);
    const offset = mul(halfAdvance, f32x4.div(sub(toLeft, toRight), add(toLeft, toRight)));
    v128.store(phase + at, add(v128.load(phase + at), v128.and(isPeak, offset)));
    binNumbers = i32x4.add(binNumbers, i32x4.splat(4));
    advances = i32x4.add(advances, i32x4.splat(4 * turnPerBin));
  }

  let sums = splat(0);
  own = scratch;
  for (let at = phase; at < phase + rowBytes; at += 16, own += 48) {
    const fromBelow = v128.load(own, 16);
    const advanced = i32x4.add(toInteger(v128.load(at)), v128.load(own, 32));
    const steps = v128.andnot(advanced, v128.or(fromBelow, v128.load(own)));
    sums = followLinks(steps, fromBelow, sums, true);
    v128.store(own, sums, 32);
  }

  for (let at = phase + rowBytes; own > scratch;) {
    own -= 48;
    at -= 16;
    sums = followLinks(v128.load(own, 32), v128.load(own), sums, false);
    v128.store(at, toRadians(sums));
  }
}
