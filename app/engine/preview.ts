import type { SoundDocument } from '../../document/document.ts';
import { editDigest } from '../../document/edits/digest.ts';
import { kindOf, type Edit } from '../../document/edits/edit.ts';
import { axesOf, placeEdits, type PlacedEdit } from '../../document/edits/layout.ts';
import { ALL_FRAMES } from '../../document/edits/segment.ts';
import type { Plan } from '../../document/steps/plan.ts';
import { excerptOfReference, referenceOf } from '../../document/steps/reference.ts';
import type { Reference } from '../../document/steps/reference.ts';
import { isStudy } from '../../document/steps/steps.ts';
import { excerptOf, type Excerpt, type Sound, type Span } from '../../dsp/sound.ts';
import { hull, intersect } from '../../dsp/spans.ts';
import { framesTouching, gridOf, samplesUnder } from '../../dsp/transform/grid.ts';
import { isRepair } from '../../document/settings.ts';
import { fetchInput, withSource } from './pieces.ts';
import { sourceReader } from './plans.ts';
import { previewPool } from './pools.ts';
import { renderAside } from './render-aside.ts';

/** Past this size a preview is no quicker than the blocks themselves. */
const MOST_COEFFICIENTS = 2 ** 19;

/**
 * The frames in which the studies of two plans differ, if nothing else does and they are few enough
 * for a preview. Repair needs none, since it computes no more than a preview would.
 */
export function framesToPreview(before: Plan, after: Plan): Span | null {
  const [old, now] = [before.result.step, after.result.step];
  if (!isStudy(old) || !isStudy(now) || old.settings !== now.settings) return null;
  if (before.stages.at(-2) !== after.stages.at(-2)) return null;
  const grid = gridOf(now.settings);
  const axes = axesOf(grid, after.result.shape.sampleRate);
  const onlyIn = (edits: Edit[], others: Edit[]): PlacedEdit[] => {
    const digests = new Set(others.map(editDigest));
    return placeEdits(edits, axes).filter(({ edit }) => !digests.has(editDigest(edit)));
  };
  const changed = [...onlyIn(old.edits, now.edits), ...onlyIn(now.edits, old.edits)].map((placed) =>
    kindOf(placed.edit).reach(placed.edit, placed.axes),
  );
  // After an edit of the whole sound, the phase that is playing is no guide.
  if (changed.includes(ALL_FRAMES)) return null;
  const all = framesTouching(grid, { start: 0, end: after.result.shape.length });
  const { start, end } = intersect(changed.reduce(hull, { start: Infinity, end: -Infinity }), all);
  return end > start && (end - start) * grid.bins <= MOST_COEFFICIENTS ? { start, end } : null;
}

export async function requestPreview(
  document: SoundDocument,
  reference: Reference,
  playing: Sound,
  frames: Span,
  signal: AbortSignal,
): Promise<Excerpt> {
  const excerpt = excerptOf(playing, samplesUnder(gridOf(document.settings), frames));
  // Each channel goes to a worker of its own.
  const channels = excerpt.channels.map(async (own, channel) => {
    const { recipe, tracks } = excerptOfReference(reference, channel, frames);
    const gather = await fetchInput(document, reference.plan.result, tracks, signal);
    const result = { ...excerpt, channels: [own] };
    const task = { recipe, frames, channel, result, input: gather() };
    const preview = await withSource(document, tracks, (source) =>
      previewPool.run({ name: 'preview', source, task }, signal),
    );
    return preview.channels[0];
  });
  return { ...excerpt, channels: await Promise.all(channels) };
}

const WARM_UP_FRAMES: Span = { start: 0, end: 128 };
const WARM_UP_STROKE: Edit = {
  kind: 'erase',
  enabled: true,
  channel: null,
  strength: 1,
  region: {
    shape: 'stroke',
    points: [0, 0.2, 0.4, 0.6].map((seconds) => ({ seconds, hertz: 3000.5, pressure: 1 })),
    scale: 'mel',
    radiusSeconds: 0.2,
    radiusOnScale: 400,
    softness: 0.5,
  },
};
const warmWorkers = { repair: 0, lab: 0 };

/** Makes a stroke for nobody, once, so that the first one finds its workers started and compiled. */
export function warmWorkersUp(document: SoundDocument): void {
  const mode = isRepair(document.settings) ? 'repair' : 'lab';
  const needed = Math.min(document.source.channels.length, previewPool.size);
  if (warmWorkers[mode] >= needed) return;
  warmWorkers[mode] = needed;
  const { signal } = new AbortController();
  const painted = { ...document, edits: [WARM_UP_STROKE] };
  const reference = referenceOf(sourceReader(painted), painted);
  const work =
    mode === 'repair'
      ? renderAside(painted, signal, undefined, { start: 0, end: 1 })
      : requestPreview(painted, reference, document.source, WARM_UP_FRAMES, signal);
  work.catch(() => null);
}
