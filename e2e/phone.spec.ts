import { damaged } from '../experiments/damage.ts';
import { differenceDb } from '../dsp/testing/measure.ts';
import { tones } from '../dsp/testing/signals.ts';
import { boxOf, misplacedControls, pictureShare } from './fixtures/room.ts';
import { countDiffering } from './fixtures/sounds.ts';
import { expect, test } from './fixtures/test.ts';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

test('on a phone the picture fills 40%, all fits, and a dropout is repaired by touch', async ({
  editor,
  page,
}) => {
  expect(await pictureShare(page)).toBeGreaterThanOrEqual(0.4);
  expect(await misplacedControls(page)).toEqual([]);

  const clean = tones(2, 440, 1230);
  const fault = { startSeconds: 0.997, endSeconds: 1.003, lowHz: 0, highHz: 1e5 };
  await editor.open(damaged(clean, [{ kind: 'dropout', ...fault }]), 'take', null);
  expect(await pictureShare(page)).toBeGreaterThanOrEqual(0.4);

  const screen = await page.context().newCDPSession(page);
  const box = await boxOf(editor.pane());
  /** Each step gives every finger's place, as shares of the picture. */
  async function touch(...steps: [number, number][][]) {
    for (const [index, fingers] of steps.entries()) {
      await screen.send('Input.dispatchTouchEvent', {
        type: index === 0 ? 'touchStart' : 'touchMove',
        touchPoints: fingers.map(([x, y], id) => ({
          id,
          x: box.x + x * box.width,
          y: box.y + y * box.height,
        })),
      });
    }
    // A finger that is lifted at speed starts a fling, and Chromium spends the next tap on ending it.
    await page.waitForTimeout(150);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  const spread = (by: number): [number, number][] => [
    [0.5 - by, 0.5],
    [0.5 + by, 0.5],
  ];

  await editor.button('Heal').tap();
  await touch(spread(0.1), spread(0.25), spread(0.4));
  await expect(editor.button('Undo')).toBeDisabled();
  await touch([[0.5, 0.002]], [[0.5, 0.5]], [[0.5, 0.998]]);
  await editor.settled();
  await editor.button('Play').tap();
  await expect(editor.button('Pause')).toBeVisible();
  await editor.button('Pause').tap();

  await editor.button('Rectangle').tap();
  await touch([[0.1, 0.2]], [[0.2, 0.4]], [[0.3, 0.5]]);
  await expect(editor.button('Heal selection')).toBeVisible();
  await expect(page.getByRole('contentinfo')).toContainText(/Drag the selection to move it\.(?! )/);
  await editor.button('Show or hide the side panel').tap();
  await expect(page.getByRole('list', { name: 'Edits' }).getByRole('listitem')).toHaveText([
    /^Heal/,
  ]);
  expect(await misplacedControls(page)).toEqual([]);

  const [[result], [wanted]] = [(await editor.exportSound()).channels, clean.channels];
  expect(differenceDb(result.subarray(43000, 45000), wanted.subarray(43000, 45000))).toBeLessThan(
    -30,
  );
  expect(countDiffering(result.subarray(0, 38000), wanted.subarray(0, 38000))).toBe(0);
});

test('on a phone a lesson has the whole screen, and each figure the whole width', async ({
  page,
}) => {
  await page.goto('./#learn/why-phase');
  const figures = page.getByRole('figure');
  await figures.nth(3).scrollIntoViewIfNeeded();
  await expect(page.getByRole('navigation', { name: 'Lessons' })).not.toBeInViewport();
  for (const figure of await figures.all())
    expect((await boxOf(figure)).width).toBeGreaterThan(330);
});
