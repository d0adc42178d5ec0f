import { expect, test } from 'vitest';
import { DEFAULT_ROWS } from './cells.ts';
import { csvReport, latexReport, markdownReport } from './reports.ts';
import { silentResults } from './results.ts';

const rows = DEFAULT_ROWS.slice(0, 1);
const results = {
  rows,
  files: [
    { name: '=a,b', errorsDb: { 'spsi gauss 512': -10, 'spsi hann 512': -12 } },
    { name: '5%_{x}\\\n|<i>', errorsDb: { 'spsi gauss 512': -21 } },
    silentResults('hush', rows),
  ],
};

test('CSV holds the means and each file, and no name becomes a formula', () => {
  const lines = csvReport(results).split('\r\n');
  expect(lines).toContain('mean,,spsi,,gauss,512,-15.5,2');
  expect(lines).toContain(`file,"'=a,b",spsi,,hann,512,-12,`);
  expect(lines).toContain('file,hush,spsi,,gauss,512,,');
});

test('Markdown marks an unfinished mean, and keeps names as text', () => {
  const text = markdownReport(results);
  expect(text).toContain('over 2 files');
  expect(text).toMatch(/\| SPSI +\| -15\.50 \| -12\.00 \(n = 1\) \| +n\/a \|/);
  expect(text).toContain(String.raw`Files: =a,b, 5%\_{x}\\ \|\<i\>.`);
});

test('LaTeX has true minus signs, and keeps names as text', () => {
  const text = latexReport(results);
  expect(text).toContain(String.raw`SPSI & $-15.50$ & $-12.00$ (n = 1) & n/a & n/a \\`);
  expect(text).toContain(String.raw`5\%\_\{x\}\textbackslash{} \textbar{}\textless{}i`);
});
