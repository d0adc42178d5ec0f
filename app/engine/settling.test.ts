import { expect, test, vi } from 'vitest';
import { render } from '../../document/render.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { computeTask } from '../../document/steps/compute.ts';
import { box, EVERY_CHANNEL } from '../../document/testing/edits.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { readerOf, silenceOf } from '../../dsp/sound.ts';
import { RATE, tones } from '../../dsp/testing/signals.ts';
import { planFor } from './plans.ts';
import { blockPool } from './pools.ts';
import { ResultBuffer } from './result-buffer.ts';
import { Settling } from './settling.ts';

const LAB = { ...DEFAULT_SETTINGS, algorithm: 'spsi', hop: 64 };
const eraseAt = (startSeconds) => ({
  ...EVERY_CHANNEL,
  kind: 'erase',
  strength: 1,
  region: box({ startSeconds, endSeconds: startSeconds + 0.2, lowHz: 2000 }),
});

/** An engine whose jobs run in this thread, and that logs the seconds at which they start. */
function engine(settings, focus = []) {
  const source = tones(6.5, 440, 3000);
  const started = [];
  vi.spyOn(blockPool, 'run').mockImplementation(async ({ task }, signal) => {
    started.push(task.span.start / RATE);
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    return computeTask(defaultKernels(), readerOf(source), task);
  });
  const buffer = new ResultBuffer(silenceOf(readerOf(source)));
  const hooks = { focus: () => focus, turn: async () => {}, onProgress() {} };
  let latest;
  function settle(edits) {
    const document = { source, settings, edits };
    const [plan, earlier] = [planFor(document), latest];
    buffer.aimAt(plan.result.tracks, source);
    const own = (latest = new Settling(document, plan, buffer, hooks));
    earlier?.stop();
    return own.done.then(() => own.figures()).catch(() => 'stopped');
  }
  function expectRenderOf(edits) {
    const expected = render({ source, settings, edits });
    const bytesOf = ({ channels }) => Buffer.from(channels[0].buffer);
    expect(bytesOf(buffer.sound).equals(bytesOf(expected.sound))).toBe(true);
    return expected;
  }
  return { started, settle, expectRenderOf };
}

test('the part in focus comes first, and the settled result is still that of render', async () => {
  const { started, settle, expectRenderOf } = engine(LAB, [{ start: 6.2 * RATE, end: 6.3 * RATE }]);
  const { errorDb } = await settle([]);
  // It lies in the third block of its chain, so it is drafted.
  expect(started[0]).toBeGreaterThan(5.5);
  expect(errorDb).toBe(expectRenderOf([]).errorDb);
});

test('an edit leaves the blocks before it alone, and the newest edit list wins', async () => {
  const { started, settle, expectRenderOf } = engine(LAB);
  await settle([]);
  started.length = 0;
  const overtaken = settle([eraseAt(3.5)]);
  await settle([eraseAt(5)]);
  expect(await overtaken).toBe('stopped');
  expect(Math.min(...started)).toBeGreaterThan(2.9);
  expectRenderOf([eraseAt(5)]);
});

test('in Repair a stroke is one job, and undo and redo are none', async () => {
  const { started, settle, expectRenderOf } = engine({ ...DEFAULT_SETTINGS, rebuild: 'needed' });
  const edits = [eraseAt(1), eraseAt(1.1)];
  for (const count of [0, 1, 2, 1, 0, 2]) {
    await settle(edits.slice(0, count));
    expectRenderOf(edits.slice(0, count));
  }
  expect(started).toHaveLength(2);
});
