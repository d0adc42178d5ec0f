import { expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { rebuildBlock } from '../../document/rebuild/block.ts';
import { render } from '../../document/render.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { readerOf } from '../../dsp/sound.ts';
import { RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL } from '../../document/testing/edits.ts';
import { ResultBlocks } from './result-blocks.ts';
import { Scheduler } from './scheduler.ts';

const source = tones(6.5, 440, 3000);
const settings = { ...DEFAULT_SETTINGS, algorithm: 'spsi', hop: 64 };
const document = { source, settings, edits: [] };
const eraseAt = (startSeconds) => ({
  ...EVERY_CHANNEL,
  kind: 'erase',
  strength: 1,
  region: box({ startSeconds, endSeconds: startSeconds + 0.2, lowHz: 2000 }),
});

/** An engine whose jobs run in this thread, and that logs the blocks it starts. */
function engine(focus = []) {
  const sound = { sampleRate: RATE, channels: [source.channels[0].slice()] };
  const result = new ResultBlocks(sound, document);
  const started = [];
  const run = async ({ task }) => {
    started.push(result.blocks.indexOf(task.block));
    await new Promise((resume) => setTimeout(resume));
    return rebuildBlock(defaultKernels(), readerOf(source), task);
  };
  let done, failed;
  const step = () => (result.fronts().length === 0 ? done() : scheduler.advance());
  const hooks = { focus: () => focus, onWritten: step, onFailure: (reason) => failed(reason) };
  const scheduler = new Scheduler(result, { size: 2, run }, hooks);
  const settle = (edits) =>
    new Promise((resolve, reject) => {
      [done, failed] = [resolve, reject];
      result.aimAt({ ...document, edits });
      step();
    });
  return { result, started, settle };
}

const sameBits = (a, b) => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));

test('the part in focus comes first, and the settled result is still that of render', async () => {
  const { result, started, settle } = engine([{ start: 5 * RATE, end: 5.1 * RATE }]);
  await settle([]);
  expect(started[0]).toBe(3);
  const expected = render(document);
  expect(sameBits(result.sound.channels[0], expected.sound.channels[0])).toBe(true);
  expect(result.figures().errorDb).toBe(expected.errorDb);
});

test('an edit leaves the blocks before it alone, and the newest edit list wins', async () => {
  const { result, started, settle } = engine();
  await settle([]);
  started.length = 0;
  void settle([eraseAt(3.5)]);
  const edits = [eraseAt(5)];
  await settle(edits);
  expect(Math.min(...started)).toBe(2);
  const [expected] = render({ ...document, edits }).sound.channels;
  expect(sameBits(result.sound.channels[0], expected)).toBe(true);
});
