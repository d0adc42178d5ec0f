import { peak } from './rows';
import { add, choose, isNumber, mul, splat, sub, toTurns, TWO_PI } from './vector';

// The frame-by-frame algorithms without a branch: each bin gets masks that say whether it follows
// its lower or upper neighbour, and a step from there or else a phase of its own. Phases are
// integers here, with 2³² to a turn, so sums wrap by themselves. `scratch` has room for four rows,
// each with a vector to spare at its start.

const TURN: f32 = 4294967296;

function toInteger(radians: v128): v128 {
  return i32x4.trunc_sat_f32x4_s(mul(toTurns(radians), splat(TURN)));
}

function toRadians(integer: v128): v128 {
  return mul(f32x4.convert_i32x4_s(integer), splat(TWO_PI / TURN));
}

function scratchRow(scratch: usize, row: usize, rowBytes: usize): usize {
  return scratch + row * (rowBytes + 16) + 16;
}

/** The numbers of the four bins at a byte offset. */
function binsAt(at: usize): v128 {
  return i32x4.add(i32x4.splat(<i32>(at >> 2)), i32x4(0, 1, 2, 3));
}

function isInner(at: usize, bins: i32): v128 {
  const bin = binsAt(at);
  return v128.and(i32x4.gt_s(bin, i32x4.splat(0)), i32x4.lt_s(bin, i32x4.splat(bins - 1)));
}

/** `2π·cyclesPerBin·hop·bin`, wrapped, where `turnPerBin` is that for bin 1 as an integer. */
function centreAdvance(at: usize, turnPerBin: i32): v128 {
  return i32x4.mul(binsAt(at), i32x4.splat(turnPerBin));
}

/** Turns the steps into phases, along the links. */
function follow(steps: usize, fromBelow: usize, fromAbove: usize, rowBytes: usize): void {
  let phase = 0;
  for (let at: usize = 0; at < rowBytes; at += 4) {
    phase = (phase & load<i32>(fromBelow + at)) + load<i32>(steps + at);
    store<i32>(steps + at, phase);
  }
  for (let at = <isize>rowBytes - 4; at >= 0; at -= 4) {
    phase = (phase & load<i32>(fromAbove + at)) + load<i32>(steps + at);
    store<i32>(steps + at, phase);
  }
}

export function timeGradient(
  log: usize,
  out: usize,
  bins: i32,
  rowBytes: usize,
  slopeScale: f32,
  turnPerBin: i32,
): void {
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const slope = sub(v128.load(log + at + 4), v128.load(log + at - 4));
    const offset = v128.and(mul(splat(slopeScale), slope), isInner(at, bins));
    v128.store(out + at, add(offset, toRadians(centreAdvance(at, turnPerBin))));
  }
}

/** The strength of the best path to each bin from below and from above. */
function findPaths(
  direct: usize,
  passing: usize,
  below: usize,
  above: usize,
  rowBytes: usize,
): void {
  let rising = 0;
  let falling = 0;
  for (let up: usize = 0, down = rowBytes - 4; up < rowBytes; up += 4, down -= 4) {
    store<i32>(below + up, rising);
    store<i32>(above + down, falling);
    rising = min(max(rising, load<i32>(direct + up)), load<i32>(passing + up));
    falling = min(max(falling, load<i32>(direct + down)), load<i32>(passing + down));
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
  const steps = scratchRow(scratch, 0, rowBytes);
  const passing = scratchRow(scratch, 1, rowBytes);
  const below = scratchRow(scratch, 2, rowBytes);
  const above = scratchRow(scratch, 3, rowBytes);
  const floor = splat(tolerance * max(peak(lastMagnitude, rowBytes), peak(magnitude, rowBytes)));

  // `steps` first holds the strength of the direct path from the previous frame.
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const last = v128.load(lastMagnitude + at);
    const current = v128.load(magnitude + at);
    const direct = choose(f32x4.gt(last, floor), last, mul(current, splat(tolerance)));
    v128.store(steps + at, choose(isNumber(v128.load(phase + at)), splat(Infinity), direct));
    v128.store(passing + at, v128.and(current, f32x4.gt(current, floor)));
  }
  findPaths(steps, passing, below, above, rowBytes);

  for (let at: usize = 0; at < rowBytes; at += 16) {
    const lower = v128.load(below + at);
    const upper = v128.load(above + at);
    const sideways = i32x4.gt_s(i32x4.max_s(lower, upper), v128.load(steps + at));
    const fromAbove = v128.and(sideways, i32x4.gt_s(upper, lower));
    const fromBelow = v128.andnot(sideways, fromAbove);
    const slope = v128.load(frequencyGradient + at);
    const up = add(slope, v128.load(frequencyGradient + at - 4));
    const down = f32x4.neg(add(slope, v128.load(frequencyGradient + at + 4)));
    const forward = add(v128.load(lastTimeGradient + at), v128.load(timeGradient + at));
    const step = mul(splat(0.5), choose(sideways, choose(fromAbove, down, up), forward));
    const reached = add(step, v128.andnot(v128.load(lastPhase + at), sideways));
    const known = v128.load(phase + at);
    v128.store(steps + at, toInteger(choose(isNumber(known), known, reached)));
    v128.store(below + at, fromBelow);
    v128.store(above + at, fromAbove);
  }
  follow(steps, below, above, rowBytes);

  for (let at: usize = 0; at < rowBytes; at += 16) {
    const audible = f32x4.gt(v128.load(passing + at), splat(0));
    v128.store(
      phase + at,
      choose(audible, toRadians(v128.load(steps + at)), v128.load(phase + at)),
    );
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
  const steps = scratchRow(scratch, 0, rowBytes);
  const below = scratchRow(scratch, 1, rowBytes);
  const above = scratchRow(scratch, 2, rowBytes);
  const halfAdvance = splat((<f32>(<u32>turnPerBin) * (TWO_PI / TURN)) / 2);
  for (let at: usize = 0; at < rowBytes; at += 16) {
    const inner = isInner(at, bins);
    const centre = v128.load(log + at);
    const toLeft = v128.and(inner, sub(v128.load(log + at - 4), centre));
    const toRight = v128.and(inner, sub(v128.load(log + at + 4), centre));
    const isPeak = f32x4.lt(f32x4.pmax(toLeft, toRight), splat(0));
    const fromAbove = f32x4.gt(toRight, splat(0));
    const fromBelow = v128.andnot(f32x4.gt(toLeft, splat(0)), fromAbove);
    const offset = mul(halfAdvance, f32x4.div(sub(toLeft, toRight), add(toLeft, toRight)));
    const own = i32x4.add(
      toInteger(add(v128.load(phase + at), v128.and(isPeak, offset))),
      v128.and(isPeak, centreAdvance(at, turnPerBin)),
    );
    v128.store(steps + at, v128.andnot(own, v128.or(fromBelow, fromAbove)));
    v128.store(below + at, fromBelow);
    v128.store(above + at, fromAbove);
  }
  follow(steps, below, above, rowBytes);
  for (let at: usize = 0; at < rowBytes; at += 16) {
    v128.store(phase + at, toRadians(v128.load(steps + at)));
  }
}
