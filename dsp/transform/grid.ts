import { binCount, winLengthOf } from './settings.ts';
import type { GaborSettings, StftSettings, TransformSettings } from './settings.ts';
import type { Span } from '../sound.ts';
import { designGabor } from './gabor-design.ts';
import { WINDOWS } from './windows.ts';

/** Where coefficients lie: frame `n` is centred on sample `n·hop`, bin `m` on `m·cyclesPerBin`. */
export interface Grid {
  hop: number;
  /** Moves every frame later by this many samples, at most half a hop either way. */
  offset: number;
  bins: number;
  /** The length of a row: `bins` rounded up to whole SIMD vectors. The padding holds zeros. */
  stride: number;
  /** Cycles per sample from one bin to the next: 1/M. */
  cyclesPerBin: number;
  /** A multiple of 4. A frame covers the samples from `n·hop + offset − windowLength/2` on. */
  windowLength: number;
  /** How many frames cover one sample. */
  overlap: number;
  /** The window is, or resembles, the Gaussian `exp(−π·l²/γ)`. */
  gamma: number;
  /** Every odd frame has its bins half a bin higher. */
  isHexagonal: boolean;
}

/** At least one value of padding keeps a row's last bin from being a neighbour of the next row. */
export function strideFor(bins: number): number {
  return 4 * Math.floor(bins / 4) + 4;
}

/**
 * Where a window's first sample lies, from the centre of its frame. librosa and PyTorch centre it
 * in the FFT, and that on the frame, and round down both times.
 */
export function windowStart(settings: StftSettings): number {
  const { fftSize } = settings;
  return Math.floor((fftSize - winLengthOf(settings)) / 2) - Math.floor(fftSize / 2);
}

export function stftGrid(settings: StftSettings): Grid {
  const { window, fftSize, hop, frameOffset = 0 } = settings;
  const bins = binCount(fftSize);
  const length = winLengthOf(settings);
  const first = windowStart(settings);
  // Zeros pad the window to whole SIMD vectors.
  const windowLength = 4 * Math.ceil(Math.max(-first, first + length) / 2);
  return {
    hop,
    offset: frameOffset,
    bins,
    stride: strideFor(bins),
    cyclesPerBin: 1 / fftSize,
    windowLength,
    overlap: Math.ceil(windowLength / hop),
    gamma: WINDOWS[window].spread * length ** 2,
    isHexagonal: false,
  };
}

export function gaborGrid(settings: GaborSettings): Grid {
  const { period, kappa, hop, sigma, halfLength } = designGabor(settings);
  const bins = Math.floor(period / 2) + 1;
  // Zeros pad the window: to a whole FFT where one will do, or else to whole SIMD vectors.
  const padded = 4 * Math.ceil((halfLength + 1) / 2);
  const windowLength = kappa === 1 ? Math.max(period, padded) : padded;
  return {
    hop,
    offset: 0,
    bins,
    stride: strideFor(bins),
    cyclesPerBin: 1 / period,
    windowLength,
    overlap: Math.ceil(windowLength / hop),
    gamma: 2 * Math.PI * sigma ** 2,
    isHexagonal: settings.lattice === 'hex',
  };
}

export function gridOf(settings: TransformSettings): Grid {
  return settings.gabor ? gaborGrid(settings.gabor) : stftGrid(settings);
}

/** How far a frame's bins lie above those of frame 0, in bins. */
export function binShift({ isHexagonal }: Grid, frame: number): number {
  return isHexagonal ? (frame & 1) / 2 : 0;
}

/** Every frame that covers one of the samples. For a whole sound, the first are negative. */
export function framesTouching({ hop, offset, windowLength }: Grid, samples: Span): Span {
  const half = windowLength / 2;
  return {
    start: Math.floor((samples.start - offset - half) / hop) + 1,
    end: Math.floor((samples.end - 1 - offset + half) / hop) + 1,
  };
}

/** The first sample that a frame covers. */
export function frameStart({ hop, offset, windowLength }: Grid, frame: number): number {
  return frame * hop + offset - windowLength / 2;
}

/** Every sample that one of the frames covers. */
export function samplesUnder(grid: Grid, frames: Span): Span {
  return {
    start: frameStart(grid, frames.start),
    end: frameStart(grid, frames.end - 1) + grid.windowLength,
  };
}

/** How many frames, from frame 0 on, are centred within a sound. Pictures and charts show these. */
export function shownFrameCount({ hop }: Grid, length: number): number {
  return Math.floor(length / hop) + 1;
}
