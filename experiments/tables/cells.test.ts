import { expect, test } from 'vitest';
import { tableExcerpt } from './cells.ts';

const steady = (level: number) => new Float32Array(1500).fill(level);

test('the excerpt is the first ten seconds of the first channel that sounds', () => {
  const excerpt = tableExcerpt({ sampleRate: 100, channels: [0, 0.5, 1].map(steady) });
  expect(excerpt).toEqual({ sampleRate: 100, channels: [new Float32Array(1000).fill(0.5)] });
});

test('a sound that starts with ten silent seconds has no excerpt', () => {
  expect(tableExcerpt({ sampleRate: 100, channels: [steady(1).fill(0, 0, 1000)] })).toBeNull();
});
