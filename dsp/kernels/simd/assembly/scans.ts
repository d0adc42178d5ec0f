// Recurrences along the bins, four bins at a time. Within a vector, each bin is joined first with
// its neighbour and then with the two beyond, as in a parallel prefix sum. `carried` is the result
// for the vector before, in the direction of the scan. All values are integers.

/** Each lane takes the one below it, and the lowest takes the top of `carried`. */
export function shiftUp(values: v128, carried: v128): v128 {
  return v128.shuffle<i32>(carried, values, 3, 4, 5, 6);
}

export function shiftDown(values: v128, carried: v128): v128 {
  return v128.shuffle<i32>(values, carried, 1, 2, 3, 4);
}

/** The lane one or two before each, in the direction of the scan. A lane that has none keeps its own. */
function before(values: v128, distance: i32, upwards: bool): v128 {
  if (upwards) {
    if (distance == 1) return v128.shuffle<i32>(values, values, 0, 0, 1, 2);
    return v128.shuffle<i32>(values, values, 0, 1, 0, 1);
  }
  if (distance == 1) return v128.shuffle<i32>(values, values, 1, 2, 3, 3);
  return v128.shuffle<i32>(values, values, 2, 3, 2, 3);
}

function lastOf(carried: v128, upwards: bool): v128 {
  if (upwards) return v128.shuffle<i32>(carried, carried, 3, 3, 3, 3);
  return v128.shuffle<i32>(carried, carried, 0, 0, 0, 0);
}

/** `x ← step + (x where linked, else 0)`, from bin to bin. */
export function followLinks(steps: v128, links: v128, carried: v128, upwards: bool): v128 {
  const one = upwards ? shiftUp(steps, i32x4.splat(0)) : shiftDown(steps, i32x4.splat(0));
  steps = i32x4.add(steps, v128.and(links, one));
  links = v128.and(links, before(links, 1, upwards));
  const two = upwards
    ? v128.shuffle<i32>(i32x4.splat(0), steps, 2, 3, 4, 5)
    : v128.shuffle<i32>(steps, i32x4.splat(0), 2, 3, 4, 5);
  steps = i32x4.add(steps, v128.and(links, two));
  links = v128.and(links, before(links, 2, upwards));
  return i32x4.add(steps, v128.and(links, lastOf(carried, upwards)));
}

function clamp(value: v128, least: v128, most: v128): v128 {
  return i32x4.min_s(i32x4.max_s(value, least), most);
}

/** `x ← min(max(x, least), most)`, from bin to bin. Two such steps in a row are one again. */
export function followClamps(least: v128, most: v128, carried: v128, upwards: bool): v128 {
  most = clamp(before(most, 1, upwards), least, most);
  least = i32x4.max_s(least, before(least, 1, upwards));
  most = clamp(before(most, 2, upwards), least, most);
  least = i32x4.max_s(least, before(least, 2, upwards));
  return clamp(lastOf(carried, upwards), least, most);
}
