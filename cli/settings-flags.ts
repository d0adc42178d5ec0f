import { Option, type Command } from 'commander';
import { checkSettings } from '../document/check-settings.ts';
import { ALGORITHMS, type AlgorithmName } from '../dsp/retrieval/algorithms.ts';
import { START_PHASES, type StartPhase } from '../dsp/retrieval/problem.ts';
import { DEFAULT_SETTINGS, isRepair, REBUILD_SCOPES, type Settings } from '../document/settings.ts';
import { WINDOW_NAMES, type WindowName } from '../dsp/transform/settings.ts';
import { wholeNumber } from './flag-values.ts';

export interface SettingsFlags {
  algorithm: AlgorithmName;
  window: WindowName;
  fft: number;
  hop?: number;
  lookahead?: number;
  iterations?: number;
  startPhase?: StartPhase;
  seed: number;
  rebuild: Settings['rebuild'];
  linkChannels?: boolean;
}

/** The hop nearest to the default that this FFT size allows with an overlap of at least 3/4. */
function defaultHop(fftSize: number): number {
  return Math.min(Math.max(DEFAULT_SETTINGS.hop, Math.ceil(fftSize / 32)), Math.floor(fftSize / 4));
}

export function addSettingsFlags(command: Command, rebuild: Settings['rebuild']): void {
  const { algorithm, window, fftSize, hop, startPhase, seed } = DEFAULT_SETTINGS;
  command
    .addOption(
      new Option('--algorithm <name>', 'how to rebuild the phase')
        .choices(Object.keys(ALGORITHMS))
        .default(algorithm),
    )
    .addOption(new Option('--window <name>', 'the window').choices(WINDOW_NAMES).default(window))
    .option('--fft <n>', 'FFT size and window length, in samples', wholeNumber, fftSize)
    .option(
      '--hop <n>',
      `samples between frames (default: ${hop}, or the nearest that suits the FFT size)`,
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
export function settingsFrom(flags: SettingsFlags): Settings {
  const settings: Settings = {
    ...DEFAULT_SETTINGS,
    algorithm: flags.algorithm,
    window: flags.window,
    fftSize: flags.fft,
    hop: flags.hop ?? defaultHop(flags.fft),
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
  const uses = [
    ['--lookahead', flags.lookahead, algorithm.lookahead],
    ['--iterations', flags.iterations, algorithm.iterations],
    ['--start-phase', flags.startPhase, algorithm.takesStartPhase],
  ] as const;
  return uses
    .filter(([, value, isTaken]) => value !== undefined && !isTaken)
    .map(([flag]) => `${flag} has no effect on ${flags.algorithm}.`);
}
