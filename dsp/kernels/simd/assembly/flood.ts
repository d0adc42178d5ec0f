import { peak } from './rows';
import { isNumber, TWO_PI } from './vector';

// PGHI with a bucket queue in place of the heap. A coefficient's key is its magnitude, quantised
// by taking the top bits of the float. Each enters the queue once, so a histogram of the keys gives
// every bucket a stretch of one array. A queue entry is `index·8 + step`, where `step` says from
// which side it was reached.

/** 32 buckets to an octave, each about 0.2 dB wide. */
const KEY_SHIFT = 18;
const BUCKETS: usize = 256 << (23 - KEY_SHIFT);

const HEADS = memory.data(4 * <i32>BUCKETS);
const TAILS = memory.data(4 * <i32>BUCKETS);
const ISLANDS = memory.data(4 * <i32>BUCKETS);
/** For each step: the bytes back to the parent, the gradient's plane, and its weight. */
const STEPS = memory.data(16 * 5, 16);
const SOURCE = 4;

/** Sixteen bits a coefficient; 0 once it is queued, or if it is too quiet ever to be. */
let keys: usize = 0;
let phases: usize = 0;
let stride: usize = 0;

function keyOf(magnitude: f32): usize {
  return reinterpret<u32>(magnitude) >> KEY_SHIFT;
}

function defineStep(step: usize, fromParent: isize, gradient: usize): void {
  store<isize>(STEPS + 16 * step, 4 * fromParent);
  store<usize>(STEPS + 16 * step, gradient, 4);
  store<f32>(STEPS + 16 * step, fromParent == 0 ? 0 : fromParent > 0 ? 0.5 : -0.5, 8);
}

/** Queues a coefficient unless its key is 0, without a branch. Returns the key. */
function push(keys: usize, index: usize, step: usize): usize {
  const key = <usize>load<u16>(keys + 2 * index);
  store<u16>(keys + 2 * index, 0);
  const tail = load<usize>(TAILS + 4 * key);
  store<usize>(tail, 8 * index + step);
  store<usize>(TAILS + 4 * key, tail + 4 * <usize>(key != 0));
  return key;
}

function integrateStep(phases: usize, stride: usize, entry: usize): void {
  const at = 4 * (entry >> 3);
  const step = STEPS + 16 * (entry & 7);
  const parent = at - load<usize>(step);
  const gradient = load<usize>(step, 4);
  const slope = load<f32>(gradient + parent) + load<f32>(gradient + at);
  const sum = load<f32>(phases + parent) + load<f32>(step, 8) * slope;
  let phase = sum - TWO_PI * nearest(sum * (1 / TWO_PI));
  if (at % (4 * stride) == 0 && parent != at) phase = abs(phase) > Mathf.PI / 2 ? Mathf.PI : 0;
  store<f32>(phases + at, phase);
}

/** Empties the buckets from `top` down to `bottom`, loudest first. */
function spread(top: usize, bottom: usize): void {
  const ownKeys = keys;
  const ownPhases = phases;
  const row = stride;
  while (top >= bottom) {
    const head = load<usize>(HEADS + 4 * top);
    if (head == load<usize>(TAILS + 4 * top)) {
      top--;
      continue;
    }
    store<usize>(HEADS + 4 * top, head + 4);
    const entry = load<usize>(head);
    const index = entry >> 3;
    integrateStep(ownPhases, row, entry);
    const inTime = max(push(ownKeys, index + row, 0), push(ownKeys, index - row, 1));
    const inFrequency = max(push(ownKeys, index + 1, 2), push(ownKeys, index - 1, 3));
    top = max(top, max(inTime, inFrequency));
  }
}

/** Gives every coefficient above `floor` its key, and every bucket its stretch of `queue`. */
function prepare(magnitudes: usize, count: usize, floor: f32, queue: usize): void {
  memory.fill(TAILS, 0, 4 * BUCKETS);
  for (let index: usize = 0; index < count; index++) {
    const magnitude = load<f32>(magnitudes + 4 * index);
    const key = select<usize>(keyOf(magnitude), 0, magnitude > floor);
    store<u16>(keys + 2 * index, key);
    store<usize>(TAILS + 4 * key, load<usize>(TAILS + 4 * key) + 4);
  }
  // Bucket 0 is one slot that takes whatever `push` throws away.
  store<usize>(TAILS, 4);
  for (let key: usize = 0; key < BUCKETS; key++) {
    const size = load<usize>(TAILS + 4 * key);
    store<usize>(HEADS + 4 * key, queue);
    store<usize>(TAILS + 4 * key, queue);
    queue += size;
  }
}

function pushKnown(count: usize): void {
  for (let first: usize = 0; first < count; first += 4) {
    let lanes = i32x4.bitmask(isNumber(v128.load(phases + 4 * first)));
    for (; lanes != 0; lanes &= lanes - 1) push(keys, first + ctz(lanes), SOURCE);
  }
}

/** Starts each island that no path reaches at its loudest point, with phase 0. */
function seedIslands(count: usize, bottom: usize, links: usize): void {
  memory.fill(ISLANDS, 0xff, 4 * BUCKETS);
  for (let first: usize = 0; first < count; first += 8) {
    let lanes = i16x8.bitmask(i16x8.ge_s(v128.load(keys + 2 * first), i16x8.splat(<i16>bottom)));
    for (; lanes != 0; lanes &= lanes - 1) {
      const index = first + ctz(lanes);
      const list = ISLANDS + 4 * <usize>load<u16>(keys + 2 * index);
      store<i32>(links + 4 * index, load<i32>(list));
      store<usize>(list, index);
    }
  }
  for (let key = BUCKETS - 1; key >= bottom; key--) {
    for (
      let index = load<i32>(ISLANDS + 4 * key);
      index >= 0;
      index = load<i32>(links + 4 * index)
    ) {
      if (load<u16>(keys + 2 * index) == 0) continue;
      store<f32>(phases + 4 * index, 0);
      spread(push(keys, index, SOURCE), bottom);
    }
  }
}

/**
 * `tolerances` holds falling floats. `keyPlane` is zeroed and has a spare row at each end; `queue`
 * and `links` have a word for each coefficient, and `queue` one more.
 */
export function integratePlane(
  magnitudes: usize,
  timeGradient: usize,
  frequencyGradient: usize,
  phase: usize,
  count: usize,
  rowLength: usize,
  tolerances: usize,
  passes: usize,
  keyPlane: usize,
  queue: usize,
  links: usize,
): void {
  keys = keyPlane + 2 * rowLength;
  phases = phase;
  stride = rowLength;
  defineStep(0, stride, timeGradient);
  defineStep(1, -(<isize>stride), timeGradient);
  defineStep(2, 1, frequencyGradient);
  defineStep(3, -1, frequencyGradient);
  defineStep(SOURCE, 0, timeGradient);

  const loudest = peak(magnitudes, 4 * count);
  prepare(magnitudes, count, loudest * load<f32>(tolerances + 4 * (passes - 1)), queue);
  pushKnown(count);
  for (let pass: usize = 0; pass < passes; pass++) {
    const bottom = max<usize>(keyOf(loudest * load<f32>(tolerances + 4 * pass)), 1);
    spread(keyOf(loudest), bottom);
    seedIslands(count, bottom, links);
  }
}
