import { defaultKernels } from '../../dsp/kernels/default.ts';
import type { SoundReader, SoundShape, Span } from '../../dsp/sound.ts';
import { cutSpan } from '../../dsp/spans.ts';
import { SAMPLES_PER_PIECE } from '../edits/waveform/kind.ts';
import { clickFinder } from './clicks.ts';
import { clippingFinder } from './clipping.ts';
import { dropoutFinder } from './dropouts.ts';
import { humFinder } from './hum.ts';
import { PROBLEM_KINDS, type Finder, type Problem, type ProblemKind } from './problem.ts';

const FINDERS: Record<ProblemKind, Finder<unknown>> = {
  click: clickFinder,
  dropout: dropoutFinder,
  clipping: clippingFinder,
  hum: humFinder,
};

/** The edge of a dropout, within this time, is not also a click. */
const EDGE_SECONDS = 0.001;

/** What each finder has measured in one span. */
export type Measurements = Partial<Record<ProblemKind, unknown>>;

/** The spans in which a sound is measured. */
export function spansToMeasure({ length }: SoundShape): Span[] {
  return cutSpan({ start: 0, end: length }, SAMPLES_PER_PIECE);
}

/** How many samples `measureProblems` reads on each side of its span. */
export function problemMargin(shape: SoundShape): number {
  return Math.max(...Object.values(FINDERS).map((finder) => finder.margin(shape)));
}

export function measureProblems(
  input: SoundReader,
  span: Span,
  kinds: readonly ProblemKind[] = PROBLEM_KINDS,
): Measurements {
  return Object.fromEntries(
    kinds.map((kind) => [kind, FINDERS[kind].measure(input, span, defaultKernels())]),
  );
}

/**
 * Leaves out the problems of one kind that are part of one of another kind, in the same channel.
 * The problems are in order of time.
 */
function withoutParts(
  problems: Problem[],
  [partKind, wholeKind]: ProblemKind[],
  isPart: (part: Problem, whole: Problem) => boolean,
): Problem[] {
  const wholes = problems.filter(({ kind }) => kind === wholeKind);
  let first = 0;
  return problems.filter((part) => {
    if (part.kind !== partKind) return true;
    while (wholes[first]?.endSeconds + EDGE_SECONDS < part.startSeconds) first++;
    for (let at = first; wholes[at]?.startSeconds - EDGE_SECONDS < part.endSeconds; at++) {
      const { channel } = wholes[at];
      if ((channel === null || channel === part.channel) && isPart(part, wholes[at])) return false;
    }
    return true;
  });
}

function isEdge(click: Problem, dropout: Problem): boolean {
  return dropout.endSeconds + EDGE_SECONDS >= click.startSeconds;
}

function isTip(clipping: Problem, click: Problem): boolean {
  return clipping.startSeconds >= click.startSeconds && clipping.endSeconds <= click.endSeconds;
}

/** The problems of a whole sound in order of time, from the measurements of all its spans. */
export function concludeProblems(
  measured: readonly Measurements[],
  shape: SoundShape,
  kinds: readonly ProblemKind[] = PROBLEM_KINDS,
): Problem[] {
  const problems = kinds.flatMap((kind) => {
    const own = measured.map((measurements) => measurements[kind]);
    return FINDERS[kind].conclude(own, shape);
  });
  problems.sort((a, b) => a.startSeconds - b.startSeconds);
  const withoutEdges = withoutParts(problems, ['click', 'dropout'], isEdge);
  return withoutParts(withoutEdges, ['clipping', 'click'], isTip);
}

/** Searches a sound in this thread, a few seconds of it at a time. */
export function findProblems(
  input: SoundReader,
  onProgress?: (fraction: number) => void,
  kinds: readonly ProblemKind[] = PROBLEM_KINDS,
): Problem[] {
  const measured = spansToMeasure(input).map((span) => {
    const measurements = measureProblems(input, span, kinds);
    onProgress?.(span.end / input.length);
    return measurements;
  });
  return concludeProblems(measured, input, kinds);
}
