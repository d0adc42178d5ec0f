import type { SoundDocument } from '../../dsp/document.ts';
import { framesOfEdit } from '../../dsp/edits/target.ts';
import { excerptOf, type Excerpt, type Sound, type Span } from '../../dsp/sound.ts';
import { framesTouching, gridOf, samplesUnder } from '../../dsp/transform/grid.ts';
import { channelOf } from '../../workers/stored-sound.ts';
import { previewPool } from './pools.ts';
import { recipeFor } from './stamps.ts';
import { storeSound } from './store-sound.ts';

/** Past this size a preview is no quicker than the blocks themselves. */
const MOST_COEFFICIENTS = 2 ** 19;

/** The frames in which two documents' edits differ, if they are few enough for a preview. */
export function framesToPreview(before: SoundDocument, after: SoundDocument): Span | null {
  const grid = gridOf(after.settings);
  const [old, current] = [new Set(before.edits), new Set(after.edits)];
  const changed = [...old, ...current]
    .filter((edit) => old.has(edit) !== current.has(edit))
    .map((edit) => framesOfEdit(edit, grid, after.source.sampleRate));
  const all = framesTouching(grid, { start: 0, end: after.source.channels[0].length });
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
  const source = await storeSound(document.source);
  const excerpt = excerptOf(playing, samplesUnder(gridOf(document.settings), frames));
  // Each channel goes to a worker of its own, as a mono sound.
  const channels = excerpt.channels.map(async (samples, channel) => {
    const { settings, edits } = recipeFor(document, channel, frames);
    const recipe = { settings, edits: edits.map((edit) => ({ ...edit, channel: null })) };
    const task = { recipe, frames, result: { ...excerpt, channels: [samples] } };
    const request = { name: 'preview', source: channelOf(source, channel), task } as const;
    return (await previewPool.run(request, signal)).channels[0];
  });
  return { ...excerpt, channels: await Promise.all(channels) };
}

const WARM_UP_FRAMES: Span = { start: 0, end: 128 };
let warmWorkers = 0;

/** Runs a preview for nobody, once, so that the first stroke finds its workers started and compiled. */
export function warmPreview(document: SoundDocument): void {
  const needed = Math.min(document.source.channels.length, previewPool.size);
  if (warmWorkers >= needed) return;
  warmWorkers = needed;
  const { signal } = new AbortController();
  requestPreview(document, document.source, WARM_UP_FRAMES, signal).catch(() => null);
}
