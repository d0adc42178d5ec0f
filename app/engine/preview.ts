import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { kindOf, type Edit } from '../../document/edits/edit.ts';
import { axesOf, placeEdits } from '../../document/edits/layout.ts';
import { ALL_FRAMES } from '../../document/edits/segment.ts';
import { excerptOf, type Excerpt, type Sound, type Span } from '../../dsp/sound.ts';
import { framesTouching, gridOf, samplesUnder } from '../../dsp/transform/grid.ts';
import { previewPool } from './pools.ts';
import { recipeFor } from './stamps.ts';
import { storedSources, storeSources } from './store-sound.ts';

/** Past this size a preview is no quicker than the blocks themselves. */
const MOST_COEFFICIENTS = 2 ** 19;

/** The frames in which two documents' edits differ, if they are few enough for a preview. */
export function framesToPreview(before: SoundDocument, after: SoundDocument): Span | null {
  const grid = gridOf(after.settings);
  const axes = axesOf(grid, after.source.sampleRate);
  const changed = [
    ...placeEdits(before.edits, axes).filter(({ edit }) => !after.edits.includes(edit)),
    ...placeEdits(after.edits, axes).filter(({ edit }) => !before.edits.includes(edit)),
  ].map((placed) => kindOf(placed.edit).reach(placed.edit, placed.axes));
  // After an edit of the whole sound, the phase that is playing is no guide.
  if (changed.includes(ALL_FRAMES)) return null;
  const all = framesTouching(grid, { start: 0, end: shapeOfResult(after).length });
  const start = Math.max(all.start, Math.min(...changed.map((frames) => frames.start)));
  const end = Math.min(all.end, Math.max(...changed.map((frames) => frames.end)));
  return end > start && (end - start) * grid.bins <= MOST_COEFFICIENTS ? { start, end } : null;
}

export async function requestPreview(
  document: SoundDocument,
  playing: Sound,
  frames: Span,
  signal: AbortSignal,
): Promise<Excerpt> {
  const samples = samplesUnder(gridOf(document.settings), frames);
  const source = {
    // Any `await` lets React render the new edit before the workers hear of it.
    ...(storedSources(document) ?? (await storeSources(document))),
    atHand: excerptOf(document.source, samples),
  };
  const excerpt = excerptOf(playing, samples);
  // Each channel goes to a worker of its own.
  const channels = excerpt.channels.map(async (own, channel) => {
    const recipe = recipeFor(document, channel, frames);
    const task = { recipe, frames, channel, result: { ...excerpt, channels: [own] } };
    return (await previewPool.run({ name: 'preview', source, task }, signal)).channels[0];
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
let warmWorkers = 0;

/** Runs a preview for nobody, once, so that the first stroke finds its workers started and compiled. */
export function warmPreview(document: SoundDocument): void {
  const needed = Math.min(document.source.channels.length, previewPool.size);
  if (warmWorkers >= needed) return;
  warmWorkers = needed;
  const { signal } = new AbortController();
  const painted = { ...document, edits: [WARM_UP_STROKE] };
  requestPreview(painted, document.source, WARM_UP_FRAMES, signal).catch(() => null);
}
