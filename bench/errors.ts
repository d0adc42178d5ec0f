/** Prints our mean error beside the reference library's: `npm run bench:errors [-- ALGORITHM…]`. */
import { mean, ourErrorDb, REFERENCE_SETTINGS, referenceRows } from './corpus.ts';

/** The reference library has nothing like `best`, so its hybrid stands in. */
function rowsFor(algorithm: string): ReturnType<typeof referenceRows> {
  return referenceRows().filter((row) =>
    algorithm === 'best'
      ? row.algorithm === 'hybrid' && row.hop === 256
      : row.algorithm === algorithm,
  );
}

function printLine(label: string, reference: number, ours: number): void {
  const figures = [reference, ours, ours - reference].map((value) => value.toFixed(2).padStart(11));
  console.log(label.padEnd(28) + figures.join(''));
}

const settings = {
  ...REFERENCE_SETTINGS,
  best: { algorithm: 'best' },
} as typeof REFERENCE_SETTINGS;
const asked = process.argv.slice(2);
console.log('Mean E in dB'.padEnd(28) + '  reference       ours difference');
for (const algorithm of asked.length > 0 ? asked : Object.keys(settings)) {
  const rows = rowsFor(algorithm);
  const settingOf = (row: (typeof rows)[number]): string => `${row.window} hop ${row.hop}`;
  const ourMeans = [...new Set(rows.map(settingOf))].map((setting) => {
    const ofSetting = rows.filter((row) => settingOf(row) === setting);
    const ours = mean(ofSetting.map((row) => ourErrorDb(row, settings[algorithm])));
    printLine(`${algorithm} ${setting}`, mean(ofSetting.map((row) => row.errorDb)), ours);
    return ours;
  });
  printLine(`${algorithm} ALL`, mean(rows.map((row) => row.errorDb)), mean(ourMeans));
}
