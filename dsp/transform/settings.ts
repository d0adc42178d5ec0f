export const WINDOW_NAMES = ['gauss', 'hann', 'hamming', 'blackman'] as const;
export type WindowName = (typeof WINDOW_NAMES)[number];

export const FFT_SIZE_RANGE = { min: 32, max: 65536 };
/** The sizes that menus offer. Any other within the range works too. */
export const FFT_SIZES = [256, 512, 1024, 2048, 4096, 8192, 16384] as const;

export const ENDS = ['reflected', 'uncovered'] as const;

export const LATTICES = ['rect', 'hex'] as const;
export const DUALS = ['exact', 'self'] as const;

export interface GaborSettings {
  /** The resolution, `fs/b_crit`. Like an FFT size it counts samples, so it suits any sample rate. */
  criticalSamples: number;
  /** `q`: how many times more coefficients there are than samples. */
  oversampling: number;
  /** `D`: the window is cut where it has fallen by this much. */
  truncationDb: number;
  lattice: (typeof LATTICES)[number];
  /** Synthesis by the canonical dual, or by the window itself. */
  dual: (typeof DUALS)[number];
}

export const DEFAULT_GABOR: Readonly<GaborSettings> = {
  criticalSamples: 900,
  oversampling: 5,
  truncationDb: 30,
  lattice: 'rect',
  dual: 'exact',
};

export interface StftSettings {
  window: WindowName;
  fftSize: number;
  /** Samples between frames. `hopRange` has the limits. */
  hop: number;
  /** The window's length in samples, if it is shorter than the FFT. */
  winLength?: number;
  /** Frame `n` is centred on sample `n·hop + frameOffset`, which is at most half a hop from 0. */
  frameOffset?: number;
  /**
   * What an array's frames saw past the ends of its sound, if not zeros: its mirror image, or
   * nothing, because they were not centred and none overhangs.
   */
  ends?: (typeof ENDS)[number];
}

export const DEFAULT_STFT: Readonly<StftSettings> = { window: 'gauss', fftSize: 2048, hop: 256 };

export interface TransformSettings extends StftSettings {
  /** If given, the Gabor transform takes the place of the window, FFT size and hop. */
  gabor: GaborSettings | null;
}

/** The fields of an STFT alone. Those left out are `undefined`, so that they too override. */
export function stftOf(settings: StftSettings): StftSettings {
  const { window, fftSize, hop, winLength, frameOffset, ends } = settings;
  return { window, fftSize, hop, winLength, frameOffset, ends };
}

/** The fields of a transform alone, from settings that hold more. */
export function transformOf(settings: TransformSettings): TransformSettings {
  return { ...stftOf(settings), gabor: settings.gabor };
}

export function winLengthOf(settings: Pick<StftSettings, 'fftSize' | 'winLength'>): number {
  return settings.winLength ?? settings.fftSize;
}

/** The bins from 0 Hz up to the Nyquist frequency, which an odd size does not reach. */
export function binCount(fftSize: number): number {
  return Math.floor(fftSize / 2) + 1;
}
