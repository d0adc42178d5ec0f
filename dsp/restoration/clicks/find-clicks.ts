import { overlaps, type Span } from '../../sound.ts';
import { mergeSpans, widen } from '../../spans.ts';
import { evidenceDb, isPulseOfPitch } from './evidence.ts';
import { examine } from './examine.ts';
import { BORDER_BLOCKS, scalesAt } from './scales.ts';
import { Scan, type Suspect } from './scan.ts';

/** A loud click blunts the model of its block, and hides fainter ones until it is gone. */
const MOST_PASSES = 4;
/** A suspect with less than this share of another's squared error does not disturb its model. */
const HARMLESS = 1e-3;

/**
 * Finds the clicks of `x`, which holds whole blocks, and takes them out of it roughly.
 * A burst counts as a click if the evidence for one is over `thresholdDb`.
 */
export function findClicks(x: Float64Array, sampleRate: number, thresholdDb: number): Span[] {
  const scales = scalesAt(sampleRate);
  const { block, order } = scales;
  const blocks = x.length / block;
  const isSearched = (index: number): boolean =>
    index >= BORDER_BLOCKS && index < blocks - BORDER_BLOCKS;
  const scan = new Scan(x, scales);
  const clicks: Span[] = [];

  /** The loudest go first, so that each is judged without those that would drown it. */
  function removeClicksAmong(suspects: Suspect[]): Span[] {
    const removed: Span[] = [];
    for (const suspect of [...suspects].sort((a, b) => b.peak - a.peak)) {
      if (removed.some((click) => overlaps(widen(click, order), suspect))) continue;
      const others = suspects.filter(({ peak }) => peak > HARMLESS * suspect.peak);
      const examined = examine(x, suspect, others, scales);
      if (!(evidenceDb(x, examined, scales) > thresholdDb)) continue;
      if (isPulseOfPitch(examined, scales)) continue;
      const start = examined.origin + examined.start;
      examined.added.forEach((value, n) => (x[start + n] -= value));
      removed.push({ start, end: start + examined.added.length });
      suspect.peak = 0;
    }
    return removed;
  }

  let changed = [...Array(blocks).keys()].slice(BORDER_BLOCKS - 1, 1 - BORDER_BLOCKS);
  for (let pass = 0; pass < MOST_PASSES && changed.length > 0; pass++) {
    for (const index of changed) scan.measure(index);
    const near = new Set(changed.flatMap((index) => [index - 1, index, index + 1]));
    const searched = [...near].filter(isSearched).sort((a, b) => a - b);
    const removed = removeClicksAmong(searched.flatMap((index) => scan.suspectsIn(index)));
    clicks.push(...removed);
    const ends = removed.flatMap(({ start, end }) => [start, end + order]);
    changed = [...new Set(ends.map((position) => Math.floor(position / block)))];
  }
  return mergeSpans(clicks);
}
