import { expect, test, vi } from 'vitest';
import type { Tile, TileAddress } from '../../document/pictures/tile.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { TileCache } from './tile-cache.ts';
import { geometryOf, type TileSource } from './tile-source.ts';

const geometry = geometryOf({ sampleRate: 8000, channelCount: 1, length: 1e6 }, DEFAULT_SETTINGS);
const TILE_BYTES = 400;
const at = (index: number): TileAddress => ({ layer: 'target', channel: null, level: 0, index });
const settle = () => new Promise((resolve) => setTimeout(resolve));
const subject = {};

function sourceAt(levelDb: number) {
  const request = vi.fn<TileSource['request']>(async (): Promise<Tile> => {
    return { columns: 10, bins: 10, levelDb: new Float32Array(100).fill(levelDb), value: null };
  });
  return { subject, geometry, edits: [], stamp: () => String(levelDb), request };
}

test('a stale tile stays on show until the fresh one arrives, but not for another sound', async () => {
  const cache = new TileCache(vi.fn(), vi.fn());
  const shown = () => [cache.bestFirst()[0]?.tile.levelDb[0], cache.complete];
  cache.want(sourceAt(-10), [at(0)]);
  await settle();
  cache.want(sourceAt(-20), [at(0)]);
  expect(shown()).toEqual([-10, false]);
  await settle();
  expect(shown()).toEqual([-20, true]);
  cache.want({ ...sourceAt(-30), subject: {} }, [at(0)]);
  expect(shown()).toEqual([undefined, false]);
});

test('once the view is up to date, outdated tiles outside it go', async () => {
  const cache = new TileCache(vi.fn(), vi.fn());
  const kept = () => cache.bestFirst().map(({ address }) => address.index);
  cache.want(sourceAt(0), [at(0), at(1), at(2)]);
  await settle();
  cache.want({ ...sourceAt(-1), stamp: ({ index }) => (index === 2 ? '0' : '-1') }, [at(0)]);
  expect(kept()).toEqual([0, 2, 1]);
  await settle();
  expect(kept()).toEqual([0, 2]);
});

test('a request that is scrolled away is aborted', () => {
  const cache = new TileCache(vi.fn(), vi.fn());
  const source = sourceAt(0);
  cache.want(source, [at(0), at(1)]);
  cache.want(source, [at(1), at(2)]);
  expect(source.request.mock.calls.map(([, signal]) => signal.aborted)).toEqual([
    true,
    false,
    false,
  ]);
});

test('the byte limit drops the tiles seen longest ago, and never those in view', async () => {
  const cache = new TileCache(vi.fn(), vi.fn(), 2 * TILE_BYTES);
  const source = sourceAt(0);
  const keptAfter = async (...views: number[][]) => {
    for (const view of views) {
      cache.want(source, view.map(at));
      await settle();
    }
    return cache.bestFirst().map(({ address }) => address.index);
  };
  expect(await keptAfter([0], [1], [0], [2])).toEqual([2, 0]);
  expect(await keptAfter([3, 4, 5, 6, 7, 8])).toEqual([3, 4, 5, 6, 7, 8]);
});

test('a tile that fails is reported once, and the others still arrive', async () => {
  const onFailure = vi.fn();
  const cache = new TileCache(vi.fn(), onFailure);
  const source = sourceAt(0);
  source.request.mockRejectedValueOnce(new Error('Out of memory.'));
  cache.want(source, [at(0), at(1)]);
  await settle();
  expect(onFailure).toHaveBeenCalledOnce();
  expect(cache.bestFirst().map(({ address }) => address.index)).toEqual([1]);
});
