import { InputError } from '../../dsp/input-error.ts';
import { winLengthOf, type StftSettings } from '../../dsp/transform/settings.ts';
import { sampleWindow } from '../../dsp/transform/windows.ts';
import { checkStft } from '../check-settings.ts';
import type { MelDescription } from '../edits/array.ts';
import { MEL_BANDS_RANGE } from '../settings.ts';
import type { ArrayOptions, LibraryName, Scaling } from './options.ts';
import { powerOf, type ValueScale } from './scales.ts';

type Defaults = Required<
  Pick<ArrayOptions, 'fftSize' | 'scale' | 'padding' | 'scaling' | 'melNorm'>
> & {
  hopsPerWindow: number;
  hop?: number;
  /** Where the function for mel spectrograms has other defaults. */
  forMel?: Pick<ArrayOptions, 'hop' | 'scale'>;
};

const STFT_OF_LIBROSA: Defaults = {
  fftSize: 2048,
  hopsPerWindow: 4,
  scale: 'magnitude',
  padding: 'zeros',
  scaling: 'none',
  melNorm: 'area',
};

/**
 * The defaults of `abs(librosa.stft)` and `melspectrogram`, of torchaudio's `Spectrogram` and
 * `MelSpectrogram`, of `abs(scipy.signal.stft)`, and of Whisper's `log_mel_spectrogram`. All use a
 * periodic Hann window, centred.
 */
const LIBRARIES: Record<LibraryName, Defaults> = {
  librosa: { ...STFT_OF_LIBROSA, forMel: { hop: 512, scale: 'power' } },
  torchaudio: {
    fftSize: 400,
    hopsPerWindow: 2,
    scale: 'power',
    padding: 'reflect',
    scaling: 'none',
    melNorm: 'peak',
  },
  scipy: { ...STFT_OF_LIBROSA, fftSize: 256, hopsPerWindow: 2, scaling: 'spectrum' },
  whisper: { ...STFT_OF_LIBROSA, fftSize: 400, hop: 160, padding: 'reflect' },
};

/** Whisper has one kind of array: `(log10(P) + 4) / 4` for the power P in Slaney's mel bands. */
const WHISPER_VALUES: ArrayOptions = { scale: 'log10', logOf: 'power', range: [-4, 0] };

/** The options, with what `from` says of the array itself, and not only of its transform. */
export function withImplied(options: ArrayOptions): ArrayOptions {
  if (options.from !== 'whisper') return options;
  const values = (options.scale ?? 'log10') === 'log10' && WHISPER_VALUES;
  return { sampleRate: 16000, mel: 'slaney', ...values, ...options };
}

export function defaultsOf({ from, mel }: ArrayOptions): Defaults {
  const library = from ? LIBRARIES[from] : STFT_OF_LIBROSA;
  return { ...library, ...(mel && library.forMel) };
}

/** The samples before the centre of an uncentred array's first frame. */
function marginOf({ from }: ArrayOptions, fftSize: number, winLength: number): number {
  // SciPy pads a short window at its end, and the others at both ends.
  return Math.floor((from === 'scipy' ? winLength : fftSize) / 2);
}

/** The transform that options describe, and the frame of it that the array starts with. */
export function stftFor(
  options: ArrayOptions,
  fftSize: number,
): { stft: StftSettings; firstFrame: number } {
  const defaults = defaultsOf(options);
  const {
    window = 'hann',
    winLength = fftSize,
    center = true,
    padding = defaults.padding,
  } = options;
  // SciPy rounds the overlap down, and the others the hop.
  const round = options.from === 'scipy' ? Math.ceil : Math.floor;
  const hop = options.hop ?? defaults.hop ?? round(winLength / defaults.hopsPerWindow);
  const margin = center ? 0 : marginOf(options, fftSize, winLength);
  const firstFrame = Math.round(margin / Math.max(hop, 1));
  const stft: StftSettings = {
    window,
    fftSize,
    hop,
    winLength: winLength === fftSize ? undefined : winLength,
    frameOffset: margin - firstFrame * hop || undefined,
    ends: !center ? 'uncovered' : padding === 'reflect' ? 'reflected' : undefined,
  };
  checkStft(stft);
  return { stft, firstFrame };
}

export function valueScaleOf(options: ArrayOptions): ValueScale {
  const { scale = defaultsOf(options).scale, logOf = 'magnitude', range } = options;
  if (range && !(range.every(Number.isFinite) && range[0] !== range[1])) {
    throw new InputError('--range needs two numbers that differ.');
  }
  return { scale, logOf, range };
}

function scalingOf(options: ArrayOptions): Scaling {
  const { normalized, scaling = normalized ? 'window' : defaultsOf(options).scaling } = options;
  if (!normalized || scaling === 'window') return scaling;
  throw new InputError(`--normalized means --scaling window, not ${scaling}. Leave one out.`);
}

/** The magnitude that a full-scale sine has in such an array. In our own scale it is 1. */
export function fullScaleOf(options: ArrayOptions, stft: StftSettings, sampleRate: number): number {
  const window = sampleWindow(stft.window, winLengthOf(stft));
  const area = window.reduce((sum, height) => sum + height, 0);
  const energy = window.reduce((sum, height) => sum + height * height, 0);
  const divisors: Record<Scaling, number> = {
    none: 1,
    window: Math.sqrt(energy),
    'frame-length': Math.sqrt(stft.fftSize),
    spectrum: area,
    psd: Math.sqrt(sampleRate * energy),
  };
  return area / 2 / divisors[scalingOf(options)];
}

export function bandOf(
  { fmin = 0, fmax }: ArrayOptions,
  sampleRate: number,
): { lowHz: number; highHz: number } {
  const highHz = fmax ?? sampleRate / 2;
  if (fmin >= 0 && fmin < highHz && highHz <= sampleRate) return { lowHz: fmin, highHz };
  throw new InputError(
    `The frequencies cannot run from ${fmin} to ${highHz} Hz at a rate of ${sampleRate} Hz. ` +
      'Check --fmin, --fmax and --rate.',
  );
}

export function melFor(
  options: ArrayOptions,
  bands: number,
  sampleRate: number,
): MelDescription | undefined {
  if (!options.mel) return undefined;
  const { min, max } = MEL_BANDS_RANGE;
  if (!Number.isInteger(bands) || bands < min || bands > max) {
    throw new InputError(`A mel spectrogram has from ${min} to ${max} bands, not ${bands}.`);
  }
  return {
    scale: options.mel,
    bands,
    ...bandOf(options, sampleRate),
    norm: options.melNorm ?? defaultsOf(options).melNorm,
    power: powerOf(valueScaleOf(options)),
  };
}
