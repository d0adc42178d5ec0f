import { InvalidArgumentError } from 'commander';
import { shapeOfResult } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import { deleteEdit, trimEdit } from '../../document/edits/timeline/cut.ts';
import { InputError } from '../../dsp/input-error.ts';
import { overlaps, type Span } from '../../dsp/sound.ts';
import { inSeconds, parseSpan, samplesWithin, type Extent } from './extent.ts';
import type { EditFlagGroup } from './group.ts';

interface TimelineFlags {
  trim?: Extent;
  delete?: Extent[];
}

export const timelineFlags: EditFlagGroup<TimelineFlags> = {
  addFlags(command) {
    command
      .option('--trim <span>', 'keep only T0:T1, in seconds', (text, earlier?: Extent) => {
        if (earlier)
          throw new InvalidArgumentError('Give one --trim, and --delete for gaps in it.');
        return parseSpan(text, `--trim ${text}`);
      })
      .option(
        '--delete <span>',
        'take out T0:T1 and close the gap; repeatable',
        (text, earlier: Extent[] = []) => [...earlier, parseSpan(text, `--delete ${text}`)],
      );
  },
  additions({ trim, delete: deletions = [] }, document) {
    const shape = shapeOfResult(document);
    const trimmed = trim ? samplesWithin(trim, shape) : { start: 0, end: shape.length };
    const gaps = deletions.map((extent) => samplesWithin(extent, shape));
    const kept = spansLeft(trimmed, gaps);
    if (kept.length === 0) {
      const flags = trim ? `${trim.given} and --delete` : '--delete';
      throw new InputError(`${flags} would leave no sound. Delete less.`);
    }
    const idle = deletions.filter((_, index) => !overlaps(gaps[index], trimmed));
    return {
      edits: editsKeeping(kept, shape.length, shape.sampleRate),
      warnings: idle.map(({ given }) => `${given} has no effect, as it lies outside --trim.`),
    };
  },
};

/** What remains of `whole`, in order. The gaps may overlap, and come in any order. */
function spansLeft(whole: Span, gaps: Span[]): Span[] {
  const spans: Span[] = [];
  let { start } = whole;
  for (const gap of [...gaps].sort((a, b) => a.start - b.start)) {
    spans.push({ start, end: Math.min(gap.start, whole.end) });
    start = Math.max(start, gap.end);
  }
  return [...spans, { start, end: whole.end }].filter((span) => span.start < span.end);
}

/** The gaps go from the last to the first, so that none moves the sound under the next. */
function editsKeeping(kept: Span[], length: number, sampleRate: number): Edit[] {
  const gaps = kept.slice(1).map((span, index) => ({ start: kept[index].end, end: span.start }));
  const edits = gaps.reverse().map((gap) => deleteEdit(inSeconds(gap, sampleRate)));
  const { start } = kept[0];
  if (start === 0 && kept[kept.length - 1].end === length) return edits;
  const end = kept.reduce((sum, span) => sum + span.end - span.start, start);
  return [...edits, trimEdit(inSeconds({ start, end }, sampleRate))];
}
