import type { MelScale } from '../../dsp/mel/bank.ts';
import type { WindowName } from '../../dsp/transform/settings.ts';
import type { ColourMapName } from '../../formats/pictures/colour-map-names.ts';
import type { Box } from '../../formats/pictures/raster.ts';

export const LIBRARY_NAMES = ['librosa', 'torchaudio', 'scipy', 'whisper'] as const;
export const ARRAY_SCALES = [
  'magnitude',
  'power',
  'db',
  'power-db',
  'ln',
  'log10',
  'log1p',
] as const;
export const SCALINGS = ['none', 'window', 'frame-length', 'spectrum', 'psd'] as const;
export const PADDINGS = ['zeros', 'reflect'] as const;
export const LOGGED_QUANTITIES = ['magnitude', 'power'] as const;
export const MEL_NORMS = ['area', 'peak'] as const;
export const FREQUENCY_AXES = [
  'linear',
  'log',
  'slaney',
  'htk',
  'specshow-mel',
  'specshow-log',
] as const;

export type LibraryName = (typeof LIBRARY_NAMES)[number];
export type ArrayScale = (typeof ARRAY_SCALES)[number];
export type Scaling = (typeof SCALINGS)[number];

export const ARRAY_RATES = { min: 8000, max: 192000 };

/** What an array does not say of itself. All but the rate have defaults, which `from` can change. */
export interface ArrayOptions {
  sampleRate?: number;
  from?: LibraryName;
  window?: WindowName;
  fftSize?: number;
  winLength?: number;
  hop?: number;
  /** False if the first frame starts at the first sample, and is not centred on it. */
  center?: boolean;
  /** What centred frames saw beyond the ends of the sound. */
  padding?: (typeof PADDINGS)[number];
  /** torchaudio's `normalized=True`: short for the scaling `window`. */
  normalized?: boolean;
  /** What the transform was divided by. */
  scaling?: Scaling;
  /** Whether frames come before frequencies. If left out, the shape decides. */
  transposed?: boolean;
  scale?: ArrayScale;
  /** What the scales `ln`, `log10` and `log1p` are logarithms of. */
  logOf?: (typeof LOGGED_QUANTITIES)[number];
  /** The values on `scale` that 0 and 1, or the ends of a colour map, stand for. */
  range?: [low: number, high: number];
  mel?: MelScale;
  melNorm?: (typeof MEL_NORMS)[number];
  /** The ends of the mel bank, or of a figure's frequency axis, in hertz. */
  fmin?: number;
  fmax?: number;
  /** The number of samples, which the frames give only to within a hop. */
  length?: number;
  /** Which array of a .npz or MATLAB file. */
  variable?: string;

  colourMap?: ColourMapName;
  /** The picture has its low frequencies at the top. */
  flip?: boolean;
  crop?: Box;
  /** Makes a picture a figure, whose pixels are not coefficients, and whose plot lasts this long. */
  seconds?: number;
  axis?: (typeof FREQUENCY_AXES)[number];
}

/** Messages name the command's flags. The page and the library put their own names in. */
export const FLAG_OF_OPTION: Record<keyof ArrayOptions, string> = {
  sampleRate: '--rate',
  from: '--from',
  window: '--window',
  fftSize: '--fft',
  winLength: '--win-length',
  hop: '--hop',
  center: '--no-center',
  padding: '--padding',
  normalized: '--normalized',
  scaling: '--scaling',
  transposed: '--transposed',
  scale: '--scale',
  logOf: '--log-of',
  range: '--range',
  mel: '--mel',
  melNorm: '--mel-norm',
  fmin: '--fmin',
  fmax: '--fmax',
  length: '--length',
  variable: '--variable',
  colourMap: '--colormap',
  flip: '--flip',
  crop: '--crop',
  seconds: '--duration',
  axis: '--axis',
};

export function renameFlags(
  message: string,
  nameOf: (option: keyof ArrayOptions) => string,
): string {
  const options = Object.keys(FLAG_OF_OPTION) as (keyof ArrayOptions)[];
  return message.replace(/--[a-z][a-z-]*/g, (flag) => {
    const option = options.find((each) => FLAG_OF_OPTION[each] === flag);
    return option ? nameOf(option) : flag;
  });
}

/** Without the options that are `undefined`, so that spreading it overrides only what was given. */
export function givenOf(options: ArrayOptions): ArrayOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
