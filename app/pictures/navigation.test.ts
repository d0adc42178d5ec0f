import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FREQUENCY_SCALES } from '../../dsp/frequency-scale.ts';
import { moved, wholeViewport } from './navigation.ts';
import { frequencyTicks, timeTicks } from './ticks.ts';
import { hertzAt, secondsAt } from './view.ts';

const limits = { seconds: 1800, nyquistHz: 24000, hertzPerBin: 48000 / 2048 };

test.each(FREQUENCY_SCALES)(
  'on a %s axis, zoom goes from half an hour to a few samples and bins, and back',
  (scale) => {
    const view = { scale, viewport: wholeViewport(limits, scale) };
    const from = { x: 0.97, y: 0.6 };
    const [seconds, hertz] = [secondsAt(view, from.x), hertzAt(view, from.y)];
    const zoom = (factor: number) => {
      for (let step = 0; step < 40; step++) {
        view.viewport = moved(view, limits, { from, timeZoom: factor, frequencyZoom: factor });
      }
    };
    zoom(2);
    expect(secondsAt(view, from.x)).toBeCloseTo(seconds, 8);
    expect(hertzAt(view, from.y)).toBeCloseTo(hertz, 5);
    expect(view.viewport.endSeconds - view.viewport.startSeconds).toBeCloseTo(16 / 48000, 8);
    expect(view.viewport.highHz - view.viewport.lowHz).toBeLessThan((9 * 48000) / 2048);
    zoom(1 / 2);
    expect(view.viewport).toEqual(wholeViewport(limits, scale));
  },
);

test('no series of moves leaves the sound, or an axis without distinct labels', () => {
  const share = fc.integer({ min: -20, max: 120 }).map((percent) => percent / 100);
  const place = fc.record({ x: share, y: share });
  const zoom = fc.integer({ min: -4, max: 8 }).map((doublings) => 2 ** doublings);
  const move = fc.record({ from: place, to: place, timeZoom: zoom, frequencyZoom: zoom });
  fc.assert(
    fc.property(fc.constantFrom(...FREQUENCY_SCALES), fc.array(move), (scale, moves) => {
      const view = { scale, viewport: wholeViewport(limits, scale) };
      for (const step of moves) view.viewport = moved(view, limits, step);
      const { startSeconds, endSeconds, lowHz, highHz } = view.viewport;
      expect(0 <= startSeconds && startSeconds < endSeconds && endSeconds <= 1800).toBe(true);
      expect(0 <= lowHz && lowHz < highHz && highHz <= 24000).toBe(true);
      for (const ticks of [timeTicks(view, 800), frequencyTicks(view, 260)]) {
        expect(ticks.length).toBeGreaterThan(2);
        expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
      }
    }),
    { seed: 1 },
  );
});

test('times past a minute read as minutes and seconds', () => {
  const viewport = { startSeconds: 119, endSeconds: 121, lowHz: 0, highHz: 1 };
  const labels = timeTicks({ viewport, scale: 'linear' }, 320).map(({ label }) => label);
  expect(labels).toEqual(['1:59.0', '1:59.5', '2:00.0', '2:00.5', '2:01.0']);
});
