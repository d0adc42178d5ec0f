import type { Outline, Point } from './outline.ts';

/** Copying to a worker and writing JSON both recurse, so no outline is kept deeper than this. */
const DEEPEST = 32;

/** The shifts and harmonics that apply to a part, from the innermost outwards. */
type Wrappers = (({ by: Point } | { count: number }) & { outer: Wrappers }) | null;

function isDeeperThan(depth: number, outline: Outline): boolean {
  if (depth === 0) return true;
  if (outline.form === 'union') return outline.parts.some((part) => isDeeperThan(depth - 1, part));
  return 'of' in outline && isDeeperThan(depth - 1, outline.of);
}

function withShift(outer: Wrappers, by: Point): Wrappers {
  if (!outer || !('by' in outer)) return { by, outer };
  const sum = { seconds: outer.by.seconds + by.seconds, hertz: outer.by.hertz + by.hertz };
  return { by: sum, outer: outer.outer };
}

function wrapped(part: Outline, wrappers: Wrappers): Outline {
  let of = part;
  for (let each = wrappers; each; each = each.outer) {
    of =
      'by' in each
        ? { form: 'shifted', of, by: each.by }
        : { form: 'harmonics', of, count: each.count };
  }
  return of;
}

/** Shifts and harmonics both distribute over a union, and shifts in a row add up. */
function asOneUnion(outline: Outline): Outline {
  const parts: Outline[] = [];
  const waiting: [Outline, Wrappers][] = [[outline, null]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [part, outer] = next;
    if (part.form === 'union') {
      for (const each of part.parts) waiting.push([each, outer]);
    } else if (part.form === 'shifted') {
      waiting.push([part.of, withShift(outer, part.by)]);
    } else if (part.form === 'harmonics') {
      waiting.push([part.of, part.count === 1 ? outer : { count: part.count, outer }]);
    } else {
      parts.push(wrapped(part, outer));
    }
  }
  return parts.length === 1 ? parts[0] : { form: 'union', parts: parts.reverse() };
}

const known = new WeakMap<Outline, Outline>();

/**
 * The same part of the plane, nested little enough to be walked by recursion. A selection gets a
 * level deeper each time it is moved or added to. An outline that is shallow comes back as it is.
 */
export function flattened(outline: Outline): Outline {
  const flat =
    known.get(outline) ?? (isDeeperThan(DEEPEST, outline) ? asOneUnion(outline) : outline);
  known.set(outline, flat);
  return flat;
}
