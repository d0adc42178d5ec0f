import type { Problem } from './problem.ts';

/**
 * Lists as one problem what all channels have at once. `isSame` tells whether two problems of
 * different channels belong together. The result is in order of time.
 */
export function joinChannels(
  problems: readonly Problem[],
  channelCount: number,
  isSame: (first: Problem, other: Problem) => boolean,
): Problem[] {
  const sorted = [...problems].sort((a, b) => a.startSeconds - b.startSeconds);
  const joined: Problem[] = [];
  for (let index = 0; index < sorted.length; index++) {
    const group = sorted.slice(index, index + channelCount);
    const [first] = group;
    const isInAll =
      new Set(group.map(({ channel }) => channel)).size === channelCount &&
      group.every((other) => isSame(first, other));
    if (!isInAll) {
      joined.push(first);
      continue;
    }
    const endSeconds = Math.max(...group.map((other) => other.endSeconds));
    const levels = group.flatMap(({ levelDb }) => levelDb ?? []);
    const level = levels.length > 0 ? { levelDb: Math.max(...levels) } : {};
    joined.push({ ...first, endSeconds, channel: null, ...level });
    index += channelCount - 1;
  }
  return joined;
}
