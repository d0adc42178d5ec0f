/** Prints our mean error beside the reference library's: `npm run bench:errors [-- ALGORITHM…]`. */
import { mean, ourErrorDb, REFERENCE_SETTINGS, referenceRows } from './corpus.ts';

function printLine(label: string, reference: number, ours: number): void {
  const figures = [reference, ours, ours - reference].map((value) => value.toFixed(2).padStart(11));
  console.log(label.padEnd(28) + figures.join(''));
}

const asked = process.argv.slice(2);
console.log('Mean E in dB'.padEnd(28) + '  reference       ours difference');
for (const algorithm of asked.length > 0 ? asked : Object.keys(REFERENCE_SETTINGS)) {
  const rows = referenceRows().filter((row) => row.algorithm === algorithm);
  const settingOf = (row: (typeof rows)[number]): string => `${row.window} hop ${row.hop}`;
  const ourMeans = [...new Set(rows.map(settingOf))].map((setting) => {
    const ofSetting = rows.filter((row) => settingOf(row) === setting);
    const ours = mean(ofSetting.map((row) => ourErrorDb(row, REFERENCE_SETTINGS[algorithm])));
    printLine(`${algorithm} ${setting}`, mean(ofSetting.map((row) => row.errorDb)), ours);
    return ours;
  });
  printLine(`${algorithm} ALL`, mean(rows.map((row) => row.errorDb)), mean(ourMeans));
}
