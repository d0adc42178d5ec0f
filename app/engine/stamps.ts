const ids = new WeakMap<object, number>();
let nextId = 1;

/** Sources and edits are immutable, so their identity stands for their content. */
export function idOf(thing: object): number {
  if (!ids.has(thing)) ids.set(thing, nextId++);
  return ids.get(thing) as number;
}
