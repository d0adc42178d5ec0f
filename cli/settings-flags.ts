import { Option, type Command } from 'commander';
import { defaultsOf, stftFor, withImplied } from '../document/arrays/conventions.ts';
import type { ArrayOptions } from '../document/arrays/options.ts';
import type { Recipe } from '../document/document.ts';
import { arrayAmong } from '../document/edits/array.ts';
import { checkSettings } from '../document/check-settings.ts';
import { ALGORITHMS, type AlgorithmName } from '../dsp/retrieval/algorithms.ts';
import { START_PHASES, type StartPhase } from '../dsp/retrieval/problem.ts';
import { DEFAULT_SETTINGS, isRepair, REBUILD_SCOPES, type Settings } from '../document/settings.ts';
import { hopRange, poorOverlapWarning, SHORTEST_WINDOW } from '../dsp/transform/hops.ts';
import { FFT_SIZE_RANGE, WINDOW_NAMES, type StftSettings } from '../dsp/transform/settings.ts';
import type { OutputFlags } from './output/format.ts';
import { arrayOptionsFrom, idleArrayWarnings, type ArrayFlags } from './array-flags.ts';
import { wholeNumber } from './flag-values.ts';

export interface SettingsFlags extends ArrayFlags {
  algorithm: AlgorithmName;
  melBands?: number;
  lookahead?: number;
  iterations?: number;
  startPhase?: StartPhase;
  seed: number;
  rebuild: Settings['rebuild'];
  linkChannels?: boolean;
}

/** The hop nearest to the default that gives this window an overlap from 3/4 to 31/32. */
function defaultHop(
  window: Pick<StftSettings, 'window' | 'fftSize'> & { winLength: number },
): number {
  const { winLength, fftSize } = window;
  const usual = Math.min(
    Math.max(DEFAULT_SETTINGS.hop, Math.ceil(winLength / 32)),
    Math.floor(winLength / 4),
  );
  // A length that is out of range is refused later, in its own words.
  const isValid =
    winLength >= SHORTEST_WINDOW && winLength <= fftSize && fftSize <= FFT_SIZE_RANGE.max;
  return isValid ? Math.max(usual, hopRange(window).min) : usual;
}

/** The transform for a sound: a library's if one is named, or else our own defaults. */
function stftFrom(flags: SettingsFlags): StftSettings {
  const options = arrayOptionsFrom(flags);
  if (options.from) return stftFor(options, options.fftSize ?? defaultsOf(options).fftSize).stft;
  const { window = DEFAULT_SETTINGS.window, fftSize = DEFAULT_SETTINGS.fftSize } = options;
  const { winLength = fftSize, hop = defaultHop({ window, fftSize, winLength }) } = options;
  return stftFor({ ...options, window, hop }, fftSize).stft;
}

export function addSettingsFlags(command: Command, rebuild: Settings['rebuild']): void {
  const { algorithm, window, fftSize, hop, startPhase, seed } = DEFAULT_SETTINGS;
  command
    .addOption(
      new Option('--algorithm <name>', 'how to rebuild the phase')
        .choices(Object.keys(ALGORITHMS))
        .default(algorithm),
    )
    .addOption(
      new Option('--window <name>', `the window (default: ${window}; hann for an array)`).choices(
        WINDOW_NAMES,
      ),
    )
    .option('--fft <n>', `FFT size, from 32 to 65536 (default: ${fftSize})`, wholeNumber)
    .option('--win-length <n>', 'length of the window (default: the FFT size)', wholeNumber)
    .option(
      '--hop <n>',
      `samples between frames (default: ${hop}, or the nearest that suits the FFT size)`,
      wholeNumber,
    )
    .option(
      '--mel-bands <n>',
      'pass a sound through this many mel bands, or export them',
      wholeNumber,
    )
    .option('--lookahead <n>', 'future frames that a streaming algorithm sees', wholeNumber)
    .option('--iterations <n>', 'iterations of an iterative algorithm', wholeNumber)
    .addOption(
      new Option(
        '--start-phase <name>',
        `where the GLA family starts (default: ${startPhase})`,
      ).choices(START_PHASES),
    )
    .option('--seed <n>', 'seed of all random phase', wholeNumber, seed)
    .addOption(
      new Option('--rebuild <where>', 'where to rebuild the phase; needed is Repair')
        .choices(REBUILD_SCOPES)
        .default(rebuild),
    )
    .option('--link-channels', 'keep the phase differences between channels (default: in Repair)')
    .option('--no-link-channels', 'rebuild each channel by itself');
}

/** Throws an `InputError` for settings that cannot work. */
export function settingsFrom(flags: SettingsFlags, stft = stftFrom(flags)): Settings {
  const settings: Settings = {
    ...DEFAULT_SETTINGS,
    algorithm: flags.algorithm,
    ...stft,
    melBands: flags.melBands,
    lookahead: flags.lookahead ?? null,
    iterations: flags.iterations ?? null,
    startPhase: flags.startPhase ?? DEFAULT_SETTINGS.startPhase,
    seed: flags.seed,
    rebuild: flags.rebuild,
    linkChannels: flags.linkChannels ?? isRepair(flags),
  };
  checkSettings(settings);
  return settings;
}

/** A flag that does not apply is no refusal, so that one script can loop over all algorithms. */
export function idleFlagWarnings(flags: SettingsFlags): string[] {
  const algorithm = ALGORITHMS[flags.algorithm];
  const { mel } = withImplied(arrayOptionsFrom(flags));
  const uses = [
    ['--lookahead', flags.lookahead, algorithm.lookahead],
    ['--iterations', flags.iterations, algorithm.iterations ?? mel ?? flags.melBands],
    ['--start-phase', flags.startPhase, algorithm.takesStartPhase],
  ] as const;
  return uses
    .filter(([, value, isTaken]) => value !== undefined && !isTaken)
    .map(([flag]) => `${flag} has no effect on ${flags.algorithm}.`);
}

/** They mean something only where an array is read or written. */
const ARRAY_ONLY: (keyof ArrayOptions)[] = [
  'scale',
  'logOf',
  'range',
  'normalized',
  'scaling',
  'transposed',
  'mel',
  'melNorm',
  'fmin',
  'fmax',
];
const INPUT_ONLY: (keyof ArrayOptions)[] = [
  'length',
  'variable',
  'colourMap',
  'flip',
  'crop',
  'seconds',
  'axis',
];

/** Warns of a poor overlap, and of flags for arrays where there is none. */
export function transformWarnings(
  { settings, edits }: Recipe,
  flags: SettingsFlags & OutputFlags,
  isRebuilt: boolean,
): string[] {
  const writesArray = /(^|\.)(npy|png)$/i.test(flags.format ?? flags.output);
  const idle = arrayAmong(edits) ? [] : [...INPUT_ONLY, ...(writesArray ? [] : ARRAY_ONLY)];
  const overlap =
    isRebuilt &&
    !settings.gabor &&
    settings.algorithm !== 'original' &&
    poorOverlapWarning(settings);
  return [
    ...(overlap ? [overlap] : []),
    ...idleArrayWarnings(arrayOptionsFrom(flags), idle, 'on a sound'),
  ];
}
