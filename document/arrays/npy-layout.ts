import { InputError } from '../../dsp/input-error.ts';
import { FFT_SIZES, type StftSettings } from '../../dsp/transform/settings.ts';
import { sampleWindow } from '../../dsp/transform/windows.ts';
import { shapeText } from '../../formats/arrays/npy.ts';

const MOST_CHANNELS = 8;
/** Over all channels: 1 GB as 32-bit floats. */
const MOST_VALUES = 2 ** 28;

/** What the shape `(bins, frames)` or `(channels, bins, frames)` of a spectrogram says. */
export interface ArrayLayout {
  channelCount: number;
  bins: number;
  frames: number;
  fftSize: number;
}

/** librosa leaves its window unscaled, so this is the magnitude that it gives a full-scale sine. */
export function fullScaleOf({ window, fftSize }: StftSettings): number {
  return sampleWindow(window, fftSize).reduce((sum, height) => sum + height) / 2;
}

function isBinCount(count: number): boolean {
  return FFT_SIZES.some((size) => size / 2 + 1 === count);
}

function shapeFault(shape: number[]): string | null {
  if (shape.length < 2 || shape.length > 3) {
    return 'A spectrogram has the shape (bins, frames) or (channels, bins, frames).';
  }
  const [channelCount, bins, frames] = [1, ...shape].slice(-3);
  if (shape.includes(0)) return 'It is empty.';
  if (shape.length === 3 && isBinCount(channelCount)) {
    return 'Its channels seem to come last. Put them first, with numpy.moveaxis(S, -1, 0).';
  }
  if (!isBinCount(bins) && isBinCount(frames)) {
    const remedy = shape.length === 2 ? 'S.T' : 'S.swapaxes(1, 2)';
    return `It seems to be transposed: rows must be frequencies, and columns frames. Save ${remedy}.`;
  }
  if (!isBinCount(bins)) {
    return (
      `Its ${bins} rows are not 1 + n_fft/2 for an FFT size of ${FFT_SIZES.join(', ')}. ` +
      'Mel bands and cropped spectrograms cannot be inverted.'
    );
  }
  if (frames < 2) return 'A sound needs at least 2 frames.';
  if (channelCount > MOST_CHANNELS) {
    return `It has ${channelCount} channels, and the limit is ${MOST_CHANNELS}. Save them apart.`;
  }
  if (channelCount * bins * frames > MOST_VALUES) {
    return `It has more than ${MOST_VALUES} values. Split it into shorter arrays.`;
  }
  return null;
}

/** Throws an `InputError` for a shape that `librosa.stft` cannot have given. */
export function layoutOf(shape: number[]): ArrayLayout {
  const fault = shapeFault(shape);
  if (fault) throw new InputError(`The array has the shape ${shapeText(shape)}. ${fault}`);
  const [channelCount, bins, frames] = [1, ...shape].slice(-3);
  return { channelCount, bins, frames, fftSize: 2 * (bins - 1) };
}
