import type { Loop, Tag } from './metadata.ts';

// Game engines read one forward loop from the tags LOOPSTART and LOOPLENGTH or LOOPEND, in samples.

const LOOP_TAG = /^LOOP_?(START|LENGTH|END)$/i;

/** Takes such tags out of the list, and returns their loop. */
export function takeLoopTags(tags: Tag[], length: number): Loop[] {
  const own = tags.filter(
    ({ name, value }) => LOOP_TAG.test(name) && /^\d{1,15}$/.test(value.trim()),
  );
  const [start, count, end] = ['START', 'LENGTH', 'END'].map((part) =>
    Number(own.find(({ name }) => name.toUpperCase().endsWith(part))?.value),
  );
  if (Number.isNaN(start)) return [];
  tags.splice(0, tags.length, ...tags.filter((tag) => !own.includes(tag)));
  return [{ start, end: count > 0 ? start + count : end || length, direction: 0, playCount: 0 }];
}

export function loopTags({ start, end }: Loop): Tag[] {
  return [
    { name: 'LOOPSTART', value: `${start}` },
    { name: 'LOOPLENGTH', value: `${end - start}` },
  ];
}
