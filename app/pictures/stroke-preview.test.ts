import { expect, test } from 'vitest';
import { StrokePreviews } from './stroke-preview.ts';

const cached = {
  address: { layer: 'target', channel: null, level: 0, index: 0 },
  geometry: { grid: { hop: 256 }, offsetSeconds: 0, secondsPerFrame: 0.01, hertzPerBin: 20 },
  tile: { columns: 128, bins: 64, levelDb: new Float32Array(128 * 64).fill(-40), value: null },
  edits: [],
};

const pointsAt = (hertz) =>
  [0.1, 0.3, 0.5, 0.9].map((seconds) => ({ seconds, hertz, pressure: 1 }));
const boost = (points) => ({
  kind: 'gain',
  enabled: true,
  channel: null,
  gainDb: 10,
  region: {
    shape: 'stroke',
    points,
    scale: 'linear',
    radiusSeconds: 0.05,
    radiusOnScale: 100,
    softness: 0.5,
  },
});

function shown(previews, edits) {
  previews.begin(edits);
  return previews.tileOf(cached).levelDb;
}

test('strokes that grow frame by frame look as they do when painted at once', () => {
  const [first, second] = [pointsAt(600), pointsAt(640)];
  const previews = new StrokePreviews();
  for (const count of [1, 2, 3, 4]) shown(previews, [boost(first.slice(0, count))]);
  for (const count of [1, 2, 3]) shown(previews, [boost(first), boost(second.slice(0, count))]);
  const grown = shown(previews, [boost(first), boost(second)]);
  const atOnce = shown(new StrokePreviews(), [boost(first), boost(second)]);

  expect(grown[40 * 64 + 31]).toBeCloseTo(-20, 1);
  expect(Math.max(...grown.map((level, at) => Math.abs(level - atOnce[at])))).toBeLessThan(0.01);
  expect(shown(previews, [boost(first)])[40 * 64 + 31]).toBeCloseTo(-30, 1);
  expect(new Set(cached.tile.levelDb)).toEqual(new Set([-40]));
});
