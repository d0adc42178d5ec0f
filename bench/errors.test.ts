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
