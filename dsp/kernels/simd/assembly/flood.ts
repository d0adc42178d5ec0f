import { peak } from './rows';
import { toInteger, toRadians } from './turns';
import { add, choose, isNumber, mul, splat, sub } from './vector';

// PGHI with a bucket queue in place of the heap. A coefficient's key is its magnitude, quantised
// by taking the top bits of the float. Each enters the queue once, so a histogram of the keys gives
// every bucket a stretch of one array. A queue entry is `index·8 + step`, where `step` says from
// which side it was reached.
//
// The flood jumps all over the plane, so it touches as little as it can: it only notes each step
// and the order of the entries. The size of every step is then worked out row by row, and a last
// loop adds them up in the order noted, as integers.

/** 32 buckets to an octave, each about 0.2 dB wide. */
const KEY_SHIFT = 18;
const BUCKETS: usize = 256 << (23 - KEY_SHIFT);

const HEADS = memory.data(4 * <i32>BUCKETS);
const TAILS = memory.data(4 * <i32>BUCKETS);
const ISLANDS = memory.data(4 * <i32>BUCKETS);
/** For each step, the bytes back to the parent. */
const PARENTS = memory.data(4 * 5);

const SOURCE = 0;
const LATER = 1;
const EARLIER = 2;
const UP = 3;
const DOWN = 4;

/** Stands for NaN among the integer phases, which are all even. */
const UNKNOWN = 1;
const HALF_TURN: u32 = 1 << 31;

/** Sixteen bits a coefficient; 0 once it is queued, or if it is too quiet ever to be. */
let keys: usize = 0;
/** A byte a coefficient, for its step. */
let steps: usize = 0;
let phases: usize = 0;
let stride: usize = 0;
/** Where the next entry that leaves the queue is noted. */
let noted: usize = 0;

function keyOf(magnitude: f32): usize {
  return reinterpret<u32>(magnitude) >> KEY_SHIFT;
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

/** Twice the trapezoid from the neighbour at `parent`, in the lanes that took that step. */
function slopeOf(taken: v128, step: i32, gradient: usize, parent: usize): v128 {
  return v128.and(i32x4.eq(taken, i32x4.splat(step)), add(v128.load(gradient), v128.load(parent)));
}

/** Puts its step in the place of the phase of every coefficient that was reached from another. */
function sizeSteps(inTime: usize, inFrequency: usize, bytes: usize): void {
  const row = 4 * stride;
  for (let at: usize = 0; at < bytes; at += 16) {
    const taken = i32x4.extend_low_i16x8_u(
      i16x8.extend_low_i8x16_u(v128.load32_zero(steps + (at >> 2))),
    );
    const time = inTime + at;
    const frequency = inFrequency + at;
    const onwards = add(
      slopeOf(taken, LATER, time, time - row),
      slopeOf(taken, UP, frequency, frequency - 4),
    );
    const back = add(
      slopeOf(taken, EARLIER, time, time + row),
      slopeOf(taken, DOWN, frequency, frequency + 4),
    );
    const own = v128.and(i32x4.eq(taken, i32x4.splat(SOURCE)), v128.load(phases + at));
    const step = add(own, mul(splat(0.5), sub(onwards, back)));
    v128.store(phases + at, choose(isNumber(step), toInteger(step), i32x4.splat(UNKNOWN)));
  }
}

/** A multiple of the row's length, times `reciprocal`, is less than it (Lemire, Kaser and Kurz 2019). */
function integrateInOrder(entries: usize, end: usize, phases: usize, reciprocal: u64): void {
  for (; entries < end; entries += 4) {
    const entry = load<usize>(entries);
    if ((entry & 7) == SOURCE) continue;
    const own = phases + 4 * (entry >> 3);
    let phase = load<u32>(own) + load<u32>(own - load<usize>(PARENTS + 4 * (entry & 7)));
    // A row's first bin is real.
    if (<u64>(entry >> 3) * reciprocal < reciprocal) phase = (phase + HALF_TURN / 2) & HALF_TURN;
    store<u32>(own, phase);
  }
}

function restoreRadians(phases: usize, end: usize): void {
  for (; phases < end; phases += 16) {
    const phase = v128.load(phases);
    v128.store(phases, v128.or(toRadians(phase), i32x4.eq(phase, i32x4.splat(UNKNOWN))));
  }
}

/** Empties the buckets from `top` down to `bottom`, loudest first. */
function spread(top: usize, bottom: usize): void {
  const ownKeys = keys;
  const ownSteps = steps;
  let order = noted;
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
    store<usize>(order, entry);
    store<u8>(ownSteps + index, entry & 7);
    order += 4;
    const inTime = max(push(ownKeys, index + row, LATER), push(ownKeys, index - row, EARLIER));
    const inFrequency = max(push(ownKeys, index + 1, UP), push(ownKeys, index - 1, DOWN));
    // Unlike an `if`, this stays a branch, so the next entry need not wait for this one's keys.
    while (max(inTime, inFrequency) > top) top = max(inTime, inFrequency);
  }
  noted = order;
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
    // Only a coefficient with no louder neighbour can be the loudest of an island.
    const at = keys + 2 * first;
    const inTime = i16x8.max_s(v128.load(at - 2 * stride), v128.load(at + 2 * stride));
    const inFrequency = i16x8.max_s(v128.load(at - 2), v128.load(at + 2));
    const least = i16x8.max_s(i16x8.max_s(inTime, inFrequency), i16x8.splat(<i16>bottom));
    let lanes = i16x8.bitmask(i16x8.ge_s(v128.load(at), least));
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
 * `tolerances` holds falling floats. `keyPlane` and `stepPlane` are zeroed, and the first has a spare
 * row at each end. `queue`, `links` and `order` have a word for each coefficient, and `queue` one more.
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
  stepPlane: usize,
  queue: usize,
  links: usize,
  order: usize,
): void {
  noted = order;
  keys = keyPlane + 2 * rowLength;
  phases = phase;
  stride = rowLength;
  steps = stepPlane;
  store<usize>(PARENTS + 4 * LATER, 4 * stride);
  store<usize>(PARENTS + 4 * EARLIER, -4 * stride);
  store<usize>(PARENTS + 4 * UP, 4);
  store<isize>(PARENTS + 4 * DOWN, -4);

  const loudest = peak(magnitudes, 4 * count);
  prepare(magnitudes, count, loudest * load<f32>(tolerances + 4 * (passes - 1)), queue);
  pushKnown(count);
  for (let pass: usize = 0; pass < passes; pass++) {
    const bottom = max<usize>(keyOf(loudest * load<f32>(tolerances + 4 * pass)), 1);
    spread(keyOf(loudest), bottom);
    seedIslands(count, bottom, links);
  }
  sizeSteps(timeGradient, frequencyGradient, 4 * count);
  integrateInOrder(order, noted, phase, u64.MAX_VALUE / <u64>rowLength + 1);
  restoreRadians(phase, phase + 4 * count);
}
