import { PROBLEM_KINDS, type Problem, type ProblemKind } from './problem.ts';

const NOUNS: Record<ProblemKind, [one: string, many: string]> = {
  click: ['click', 'clicks'],
  dropout: ['dropout', 'dropouts'],
  clipping: ['clipped span', 'clipped spans'],
  hum: ['hum', 'hums'],
};

/** Such as “1,204 clicks”. */
export function countText(kind: ProblemKind, count: number): string {
  if (kind === 'hum' && count === 1) return 'hum';
  return `${count.toLocaleString('en')} ${NOUNS[kind][count === 1 ? 0 : 1]}`;
}

/** Such as “12 clicks, 1 dropout and hum”. */
export function summaryText(problems: readonly Problem[]): string {
  const counts = PROBLEM_KINDS.flatMap((kind) => {
    const count = problems.filter((problem) => problem.kind === kind).length;
    return count > 0 ? countText(kind, count) : [];
  });
  return new Intl.ListFormat('en-GB').format(counts);
}

/** A problem's length or frequency, and its level. */
export function detailText({ startSeconds, endSeconds, levelDb, frequencyHz }: Problem): string {
  const seconds = endSeconds - startSeconds;
  const length =
    seconds < 1
      ? `${(1000 * seconds).toFixed(seconds < 1e-4 ? 2 : seconds < 0.01 ? 1 : 0)} ms`
      : `${seconds.toFixed(1)} s`;
  const size = frequencyHz === undefined ? length : `${frequencyHz.toFixed(2)} Hz`;
  if (levelDb === undefined) return size;
  return `${size}, ${String(Math.round(levelDb) || 0).replace('-', '−')} dBFS`;
}
