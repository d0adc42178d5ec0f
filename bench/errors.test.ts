import { expect, test } from 'vitest';
import { mean, ourErrorDb, REFERENCE_SETTINGS, referenceRows } from './corpus.ts';

const QUICK = ['choir', 'piano', 'speech'];

test.each(Object.keys(REFERENCE_SETTINGS))(
  '%s is within 1 dB of the reference',
  (algorithm) => {
    const rows = referenceRows().filter(
      (row) =>
        row.algorithm === algorithm &&
        row.window === 'gauss' &&
        row.hop === 256 &&
        QUICK.includes(row.name),
    );
    expect(rows).toHaveLength(QUICK.length);
    const ours = mean(rows.map((row) => ourErrorDb(row, REFERENCE_SETTINGS[algorithm])));
    expect(ours).toBeLessThan(mean(rows.map((row) => row.errorDb)) + 1);
  },
  120_000,
);

test.each([
  ['hybrid', 1],
  ['best', 5],
])('%s beats the reference hybrid by %i dB', (algorithm, margin) => {
  const rows = referenceRows().filter(
    (row) => row.algorithm === 'hybrid' && row.window === 'gauss' && row.hop === 256,
  );
  const ours = mean(rows.map((row) => ourErrorDb(row, { algorithm })));
  expect(ours).toBeLessThan(mean(rows.map((row) => row.errorDb)) - margin);
});

test.each([1024, 512, 64])('more iterations never make the hybrid diverge, at hop %i', (hop) => {
  const row = { name: 'choir', window: 'hann', hop };
  const [few, many] = [8, 48].map((iterations) =>
    ourErrorDb(row, { algorithm: 'hybrid', iterations }),
  );
  expect(many).toBeLessThan(few + 3);
});
