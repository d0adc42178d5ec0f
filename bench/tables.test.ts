import { expect, test } from 'vitest';
import { DEFAULT_ROWS, renderCell } from '../experiments/tables/cells.ts';
import { mean, recording } from './corpus.ts';

const sounds = ['guitar', 'speech', 'tabla'].map(recording).map(({ sampleRate, channels }) => ({
  sampleRate,
  channels: [channels[0].subarray(0, 60_000)],
}));

function meanDb(id: string, hop: number): number {
  const [row] = DEFAULT_ROWS.filter((row) => row.id === id);
  return mean(
    sounds.map((sound) => renderCell(sound, { row, window: 'hann', hop }).errorDb ?? NaN),
  );
}

test('on recordings RTISI-LA beats RTPGHI at hop 512, and loses at 128', () => {
  expect(meanDb('rtisi-1', 512)).toBeLessThan(meanDb('rtpghi-1', 512));
  expect(meanDb('rtpghi-1', 128)).toBeLessThan(meanDb('rtisi-1', 128) - 3);
});

test('on recordings the hop moves SPSI far less than RTPGHI', () => {
  const moved = (id: string) => Math.abs(meanDb(id, 512) - meanDb(id, 128));
  expect(moved('spsi')).toBeLessThan(moved('rtpghi-0') / 3);
});
