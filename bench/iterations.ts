import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS, type Settings } from '../document/settings.ts';
import { ALGORITHMS } from '../dsp/retrieval/algorithms.ts';
import { mean, recording, RECORDINGS } from './corpus.ts';
import { printRow } from './table.ts';

function printMean(label: string, change: Partial<Settings>): void {
  const settings: Settings = { ...DEFAULT_SETTINGS, window: 'hann', hop: 512, ...change };
  const before = process.cpuUsage().user;
  const errors = RECORDINGS.map(
    (name) => render({ source: recording(name), settings, edits: [] }).errorDb ?? NaN,
  );
  printRow(label, mean(errors), (process.cpuUsage().user - before) / 1e6);
}

export function benchIterations(): void {
  console.log('\nIterative methods at Hann, hop 512 (target: −52 dB for Best with 1000)');
  printRow('', 'mean E, dB', 'seconds');
  for (const algorithm of ['gla', 'fgla', 'agla', 'raar', 'admm', 'leroux'] as const) {
    printMean(ALGORITHMS[algorithm].label.replace('Griffin-Lim', 'GLA'), { algorithm });
  }
  for (const iterations of [160, 1000]) {
    printMean(`Best, ${iterations}`, { algorithm: 'best', iterations });
  }
}
