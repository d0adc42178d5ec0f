import { InvalidArgumentError, Option, type Command } from 'commander';
import * as names from '../document/arrays/options.ts';
import type { ArrayOptions } from '../document/arrays/options.ts';
import { MEL_SCALES } from '../dsp/mel/bank.ts';
import { COLOUR_MAP_NAMES } from '../formats/pictures/colour-map-names.ts';
import type { Box } from '../formats/pictures/raster.ts';
import { decimalOf, numberWithin, wholeNumber } from './flag-values.ts';

/** They describe an array that is read, or else one that is written. */
export interface ArrayFlags extends Omit<
  ArrayOptions,
  'sampleRate' | 'fftSize' | 'colourMap' | 'seconds'
> {
  rate?: number;
  fft?: number;
  colormap?: ArrayOptions['colourMap'];
  duration?: number;
}

function range(text: string): [number, number] {
  const [low, high, ...rest] = text.split(':').map(decimalOf);
  if (Number.isFinite(low - high) && low !== high && rest.length === 0) return [low, high];
  throw new InvalidArgumentError('Give two different numbers, as in --range=-80:0.');
}

function box(text: string): Box {
  if (!/^\d+(:\d+){3}$/.test(text))
    throw new InvalidArgumentError('Give LEFT:TOP:WIDTH:HEIGHT in pixels.');
  const [left, top, width, height] = text.split(':').map(Number);
  return { left, top, width, height };
}

export function addArrayFlags(command: Command): void {
  const choice = (flags: string, help: string, choices: readonly string[]): Option =>
    new Option(flags, help).choices(choices);
  const hertz = numberWithin({ min: 0, max: 384_000 });
  const flags = [
    new Option('--rate <hz>', 'the sample rate of an array or picture, which needs it').argParser(
      wholeNumber,
    ),
    choice(
      '--from <library>',
      'take the conventions and defaults of this library',
      names.LIBRARY_NAMES,
    ),
    choice(
      '--scale <name>',
      'what the values are (default: magnitude; db for a picture)',
      names.ARRAY_SCALES,
    ),
    choice(
      '--log-of <what>',
      'what ln, log10 and log1p were taken of (default: magnitude)',
      names.LOGGED_QUANTITIES,
    ),
    new Option(
      '--range <low:high>',
      "the values that 0 and 1, or a colour map's ends, stand for",
    ).argParser(range),
    new Option('--no-center', 'the first frame starts at the first sample'),
    choice('--padding <name>', 'what centred frames see past the ends', names.PADDINGS),
    new Option('--normalized', 'as in torchaudio: the same as --scaling window'),
    choice('--scaling <name>', 'what the transform was divided by', names.SCALINGS),
    new Option('--transposed', 'frames come first, then frequencies'),
    choice('--mel <scale>', 'the rows are mel bands', MEL_SCALES),
    choice(
      '--mel-norm <name>',
      'triangles of unit area or height (default: area)',
      names.MEL_NORMS,
    ),
    new Option(
      '--fmin <hz>',
      "the bottom of the mel bank, or of a figure's axis (default: 0)",
    ).argParser(hertz),
    new Option('--fmax <hz>', 'its top (default: half the rate)').argParser(hertz),
    new Option('--length <n>', 'the exact number of samples').argParser(wholeNumber),
    new Option('--variable <name>', 'which array of a .npz or MATLAB file'),
    choice('--colormap <name>', "a picture's colour map (default: recognised)", COLOUR_MAP_NAMES),
    new Option('--flip', 'the picture has its low frequencies at the top'),
    new Option('--duration <s>', 'the picture is a figure, whose plot lasts this long').argParser(
      numberWithin({ min: 0.01, max: 86_400 }),
    ),
    choice('--axis <name>', "the figure's frequency axis (default: linear)", names.FREQUENCY_AXES),
    new Option('--crop <l:t:w:h>', 'its plot, in pixels (default: found)').argParser(box),
  ];
  for (const flag of flags) command.addOption(flag.helpGroup('Arrays and pictures:'));
}

/** The options that the user gave. Commander fills in `center`, which counts only if it is off. */
export function arrayOptionsFrom(flags: ArrayFlags): ArrayOptions {
  const { rate: sampleRate, fft: fftSize, colormap: colourMap, duration: seconds } = flags;
  const center = flags.center === false ? false : undefined;
  const all: ArrayOptions = { ...flags, sampleRate, fftSize, colourMap, seconds, center };
  const known = Object.entries(all).filter(([name]) => Object.hasOwn(names.FLAG_OF_OPTION, name));
  return names.givenOf(Object.fromEntries(known));
}

/** Flags that would describe the same array, as a user types them. */
export function flagsText(options: ArrayOptions): string {
  return Object.entries(names.givenOf(options))
    .flatMap(([name, value]) => {
      const flag = names.FLAG_OF_OPTION[name as keyof ArrayOptions];
      if (typeof value === 'boolean') return value === (name !== 'center') ? flag : [];
      return Array.isArray(value) ? `${flag}=${value.join(':')}` : `${flag} ${value}`;
    })
    .join(' ');
}

/** A warning for each of these options that was given. */
export function idleArrayWarnings(
  options: ArrayOptions,
  idle: (keyof ArrayOptions)[],
  where: string,
): string[] {
  return idle
    .filter((name) => name in options)
    .map((name) => `${names.FLAG_OF_OPTION[name]} has no effect ${where}.`);
}
