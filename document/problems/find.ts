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

/** Leaves out the clicks that are part of a dropout. The problems are in order of time. */
function withoutEdges(problems: Problem[]): Problem[] {
  const dropouts = problems.filter(({ kind }) => kind === 'dropout');
  let first = 0;
  return problems.filter(({ kind, startSeconds, endSeconds, channel }) => {
    if (kind !== 'click') return true;
    while (dropouts[first]?.endSeconds + EDGE_SECONDS < startSeconds) first++;
    for (let at = first; dropouts[at]?.startSeconds - EDGE_SECONDS < endSeconds; at++) {
      const dropout = dropouts[at];
      const isInChannel = dropout.channel === null || dropout.channel === channel;
      if (isInChannel && dropout.endSeconds + EDGE_SECONDS >= startSeconds) return false;
    }
    return true;
  });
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
  return withoutEdges(problems.sort((a, b) => a.startSeconds - b.startSeconds));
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
