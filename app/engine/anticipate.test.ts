import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { computeTask } from '../../document/steps/compute.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { readerOf } from '../../dsp/sound.ts';
import { tones } from '../../dsp/testing/signals.ts';
import { erase } from '../edit/tools/erase.ts';
import { beginGesture, dropGesture, finishGesture, moveGesture } from '../edit/tools/gesture.ts';
import { openDocument, useDocument } from '../stores/document.ts';
import { useResult } from '../stores/result.ts';
import { anticipateStrokes } from './anticipate.ts';
import { pieceCache } from './pieces.ts';
import { planFor } from './plans.ts';
import { blockPool } from './pools.ts';
import { storeSound } from './store-sound.ts';

anticipateStrokes();
beforeEach(() => useResult.setState({ status: 'settled' }));
afterEach(() => vi.useRealTimers());

/** Draws a stroke whose last move is too small for a point of its own, and rests. */
async function drawAndRest(rebuild) {
  const source = tones(1, 440, 3000);
  await storeSound(source);
  const run = vi.spyOn(blockPool, 'run').mockClear();
  run.mockImplementation(async ({ task }) => computeTask(defaultKernels(), readerOf(source), task));
  openDocument('Tones', source, { settings: { ...DEFAULT_SETTINGS, rebuild } });
  vi.useFakeTimers();
  beginGesture(erase, { x: 0.3, y: 0.5 }, 1, { width: 800, height: 400 });
  moveGesture({ x: 0.5, y: 0.5 }, 1);
  moveGesture({ x: 0.501, y: 0.5 }, 1);
  await vi.advanceTimersByTimeAsync(100);
  return run;
}

test('a stroke in Repair that rests before its release is then in the cache', async () => {
  await drawAndRest('needed');
  expect(useDocument.getState().document.edits).toEqual([]);
  finishGesture();
  const { pieces } = planFor(useDocument.getState().document).result;
  expect(pieces.length).toBeGreaterThan(0);
  for (const { key } of pieces) expect(pieceCache.samples.get(key)).toBeDefined();
});

test('nothing is computed ahead in Lab, where a stroke changes all that follows', async () => {
  expect(await drawAndRest('everywhere')).not.toHaveBeenCalled();
  dropGesture();
});
