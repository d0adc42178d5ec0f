export const WINDOW_NAMES = ['gauss', 'hann', 'hamming', 'blackman'] as const;
export type WindowName = (typeof WINDOW_NAMES)[number];

export const FFT_SIZES = [256, 512, 1024, 2048, 4096, 8192, 16384] as const;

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
  /** Also the window's length, in samples. */
  fftSize: number;
  /** Samples between frames, from 1/32 to 1/2 of `fftSize`. */
  hop: number;
}

export const DEFAULT_STFT: Readonly<StftSettings> = { window: 'gauss', fftSize: 2048, hop: 256 };

export interface TransformSettings extends StftSettings {
  /** If given, the Gabor transform takes the place of the window, FFT size and hop. */
  gabor: GaborSettings | null;
}
