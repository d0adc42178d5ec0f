export const WINDOW_NAMES = ['gauss', 'hann', 'hamming', 'blackman'] as const;
export type WindowName = (typeof WINDOW_NAMES)[number];

export const FFT_SIZES = [256, 512, 1024, 2048, 4096, 8192, 16384] as const;

/** Where the Griffin-Lim family takes its first phase from. */
export const START_PHASES = ['zero', 'random', 'pghi'] as const;
export type StartPhase = (typeof START_PHASES)[number];

export type AlgorithmName =
  | 'pghi'
  | 'rtpghi'
  | 'hybrid'
  | 'best'
  | 'spsi'
  | 'rtisi'
  | 'gla'
  | 'fgla'
  | 'agla'
  | 'original'
  | 'zero'
  | 'random';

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

export interface TransformSettings extends StftSettings {
  /** If given, the Gabor transform takes the place of the window, FFT size and hop. */
  gabor: GaborSettings | null;
}

export interface RetrievalSettings {
  algorithm: AlgorithmName;
  /** Every future frame that the algorithm sees; null takes the algorithm's default. */
  lookahead: number | null;
  /** Null takes the algorithm's default. */
  iterations: number | null;
  startPhase: StartPhase;
  seed: number;
}

/** Whether all phase is thrown away, or only that of the edited coefficients. */
export const REBUILD_SCOPES = ['everywhere', 'edited'] as const;

export interface Settings extends TransformSettings, RetrievalSettings {
  rebuild: (typeof REBUILD_SCOPES)[number];
  /** Keeps the phase differences between channels, so that the stereo image holds. */
  linkChannels: boolean;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  window: 'gauss',
  fftSize: 2048,
  hop: 256,
  gabor: null,
  algorithm: 'pghi',
  lookahead: null,
  iterations: null,
  startPhase: 'zero',
  seed: 1,
  rebuild: 'everywhere',
  linkChannels: false,
};
