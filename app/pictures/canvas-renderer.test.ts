import { expect, test, vi } from 'vitest';
import { columnsPerTile, framesPerTile, SILENCE_DB } from '../../document/pictures/tile.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { rasterise } from './canvas-renderer.ts';
import { TileCache } from './tile-cache.ts';
import { addressesInView, layOutPatches } from './tile-layout.ts';
import { geometryOf, type TileSource } from './tile-source.ts';
import type { Viewport } from './view.ts';

const [WIDTH, HEIGHT, BINS] = [200, 50, 1025];
const [FRAME, BIN] = [330_001, 700];
const [SECONDS, HERTZ] = [(FRAME * 256) / 48000, (BIN * 48000) / 2048];

/** Half an hour of silence but for one coefficient. */
const source: TileSource = {
  subject: {},
  geometry: geometryOf(
    { sampleRate: 48000, channelCount: 1, length: 1800 * 48000 },
    DEFAULT_SETTINGS,
  ),
  edits: [],
  stamp: () => '',
  async request({ level, index }) {
    const columns = columnsPerTile(level, DEFAULT_SETTINGS.hop);
    const levelDb = new Float32Array(columns * BINS).fill(SILENCE_DB);
    const column = Math.floor(
      (FRAME - index * framesPerTile(level, DEFAULT_SETTINGS.hop)) / 2 ** level,
    );
    if (column >= 0 && column < columns) levelDb[column * BINS + BIN] = 0;
    return { columns, bins: BINS, levelDb, value: null };
  },
};

async function brightestPixel(viewport: Viewport) {
  const view = { viewport, scale: 'linear' } as const;
  const cache = new TileCache(vi.fn(), vi.fn());
  cache.want(
    source,
    addressesInView(view, WIDTH, source.geometry, { layer: 'target', channel: 0 }),
  );
  await vi.waitUntil(() => cache.complete);
  const patches = layOutPatches(cache, view, WIDTH, ({ tile }) => tile);
  const size = { width: WIDTH, height: HEIGHT };
  const data = new Uint8ClampedArray(4 * WIDTH * HEIGHT);
  rasterise(
    { ...view, ...size, patches, colourMap: 'grey', floorDb: -90, ceilingDb: 0 },
    { ...size, data },
  );
  const reds = data.filter((_, index) => index % 4 === 0);
  const brightness = Math.max(...reds);
  const pixel = reds.indexOf(brightness);
  return { brightness, x: pixel % WIDTH, y: HEIGHT - 1 - Math.floor(pixel / WIDTH) };
}

test('one coefficient in half an hour shows at full brightness, in its place', async () => {
  const pixel = await brightestPixel({
    startSeconds: 0,
    endSeconds: 1800,
    lowHz: 0,
    highHz: 24000,
  });
  expect(pixel.brightness).toBe(255);
  expect(Math.abs(pixel.x - (SECONDS / 1800) * WIDTH)).toBeLessThan(2);
  expect(pixel.y).toBe(Math.floor((HERTZ / 24000) * HEIGHT));
});

test('at the closest zoom, half an hour in, a coefficient peaks at its own pixel', async () => {
  const startSeconds = SECONDS - (0.04 * 60.5) / WIDTH;
  const lowHz = HERTZ - (200 * 20.5) / HEIGHT;
  const viewport = { startSeconds, endSeconds: startSeconds + 0.04, lowHz, highHz: lowHz + 200 };
  expect(await brightestPixel(viewport)).toEqual({ brightness: 255, x: 60, y: 20 });
});
