import { Option, type Command } from 'commander';
import { DEFAULT_GABOR, DUALS, LATTICES, type GaborSettings } from '../dsp/transform/settings.ts';
import { gaborAt, OVERSAMPLING_RANGE, TRUNCATION_RANGE_DB } from '../dsp/transform/gabor-design.ts';
import { decimalOf, numberWithin } from './flag-values.ts';

export interface GaborFlags {
  gabor?: number;
  lattice: GaborSettings['lattice'];
  dual: GaborSettings['dual'];
  oversampling: number;
  truncation: number;
}

export function addGaborFlags(command: Command): void {
  const { lattice, dual, oversampling, truncationDb } = DEFAULT_GABOR;
  command
    .option('--gabor <hz>', 'use the Gabor transform with this resolution, b_crit', decimalOf)
    .addOption(new Option('--lattice <name>', 'its lattice').choices(LATTICES).default(lattice))
    .addOption(new Option('--dual <name>', 'its synthesis window').choices(DUALS).default(dual))
    .option(
      '--oversampling <q>',
      'its oversampling',
      numberWithin(OVERSAMPLING_RANGE),
      oversampling,
    )
    .option(
      '--truncation <db>',
      'where its window is cut',
      numberWithin(TRUNCATION_RANGE_DB),
      truncationDb,
    );
}

export function gaborFrom(flags: GaborFlags, sampleRate: number): GaborSettings | null {
  const { gabor: criticalHz, lattice, dual, oversampling, truncation: truncationDb } = flags;
  if (criticalHz === undefined) return null;
  return gaborAt({ criticalHz, lattice, dual, oversampling, truncationDb }, sampleRate);
}

/** Names the flags that were given for the transform that is not in use. */
export function idleGaborWarnings(isGiven: (flag: string) => boolean): string[] {
  const [idle, when] = isGiven('gabor')
    ? [['window', 'fft', 'winLength', 'hop'], 'with']
    : [['lattice', 'dual', 'oversampling', 'truncation'], 'without'];
  const spelt = (name: string): string => name.replace('winLength', 'win-length');
  return idle.filter(isGiven).map((name) => `--${spelt(name)} has no effect ${when} --gabor.`);
}
