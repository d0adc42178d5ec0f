import { checkSettings } from '../check-settings.ts';
import { fromDb } from '../../dsp/decibels.ts';
import type { Sources } from '../document.ts';
import type { ArrayEdit } from '../edits/array.ts';
import { InputError } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import type { StftSettings, WindowName } from '../../dsp/transform/settings.ts';
import type { ByteSource } from '../../formats/byte-source.ts';
import { fullScaleOf, layoutOf, type ArrayLayout } from './npy-layout.ts';
import { forEachNpyValue, readNpyHeader, type NpyHeader } from '../../formats/arrays/npy.ts';
import { checkSize } from '../../formats/size-limit.ts';

export const ARRAY_SCALES = ['magnitude', 'power', 'db'] as const;
export type ArrayScale = (typeof ARRAY_SCALES)[number];

export const ARRAY_RATES = { min: 8000, max: 192000 };

/** What an array does not say of itself. */
export interface ArrayDescription {
  sampleRate: number;
  hop: number;
  window: WindowName;
  scale: ArrayScale;
}

/** A silent source, and the edit that gives it the array's magnitudes. */
interface ImportedArray extends Required<Sources> {
  edit: ArrayEdit;
  transform: StftSettings;
  warnings: string[];
}

const TO_MAGNITUDE: Record<ArrayScale, (value: number) => number> = {
  magnitude: (value) => value,
  power: Math.sqrt,
  db: fromDb,
};

/** In multiples of a full-scale sine. No sound gets near the first; sums overflow past the last. */
const [SUSPECT_PEAK, MOST_PEAK] = [4, 1e9];

function valueFault(value: number, scale: ArrayScale): [string, string] {
  if (Number.isNaN(value)) return ['NaN', 'Replace it, as numpy.nan_to_num does.'];
  if (!Number.isFinite(value)) return ['an infinite value', 'Replace it with a finite one.'];
  if (value < 0) {
    return [
      `a negative value, ${Number(value.toPrecision(4))},`,
      `A ${scale} cannot be negative. If these are decibels, choose the scale dB.`,
    ];
  }
  return [
    `the value ${Number(value.toPrecision(4))}`,
    `That is far too loud for a sound. Check that the scale is ${scale === 'db' ? 'dB' : scale}.`,
  ];
}

/** Sorts the values into `channels`, frame after frame in our scale, and returns the largest. */
function readMagnitudes(
  file: ByteSource,
  header: NpyHeader,
  { channelCount, bins, frames }: ArrayLayout,
  scale: ArrayScale,
  fullScale: number,
  channels: Float32Array[],
): number {
  const toMagnitude = TO_MAGNITUDE[scale];
  const [channelStep, binStep, frameStep] = header.isFortranOrder
    ? [1, channelCount, channelCount * bins]
    : [bins * frames, frames, 1];
  let index = 0;
  let peak = 0;
  forEachNpyValue(file, header, (value) => {
    const channel = Math.floor(index / channelStep) % channelCount;
    const bin = Math.floor(index / binStep) % bins;
    const frame = Math.floor(index / frameStep) % frames;
    const magnitude = toMagnitude(value) / fullScale;
    if (!(magnitude >= 0 && magnitude <= MOST_PEAK)) {
      const [what, remedy] = valueFault(value, scale);
      const place = [channel, bin, frame].slice(-header.shape.length).join(', ');
      throw new InputError(`The array holds ${what} at [${place}]. ${remedy}`);
    }
    channels[channel][frame * bins + bin] = magnitude;
    peak = Math.max(peak, magnitude);
    index++;
  });
  return peak;
}

/** Reads a .npy file that is laid out and scaled as `abs(librosa.stft(y))` is. */
export function importArray(
  file: ByteSource,
  { sampleRate, hop, window, scale }: ArrayDescription,
  allocate: (length: number) => Float32Array = (length) => new Float32Array(length),
): ImportedArray {
  const header = readNpyHeader(file);
  const layout = layoutOf(header.shape);
  const { channelCount, bins, frames, fftSize } = layout;
  const transform = { window, fftSize, hop };
  const length = (frames - 1) * hop;
  checkSettings({ ...DEFAULT_SETTINGS, ...transform });
  const { min, max } = ARRAY_RATES;
  if (!Number.isInteger(sampleRate) || sampleRate < min || sampleRate > max) {
    throw new InputError(`The sample rate must be from ${min} to ${max} Hz, not ${sampleRate}.`);
  }
  checkSize({ sampleRate, channelCount, length });
  if (header.isComplex && scale !== 'magnitude') {
    throw new InputError('A complex array holds neither power nor dB. Choose the scale magnitude.');
  }

  const channelsOf = (size: number): Float32Array[] =>
    Array.from({ length: channelCount }, () => allocate(size));
  const values = channelsOf(bins * frames);
  const peak = readMagnitudes(file, header, layout, scale, fullScaleOf(transform), values);
  const warnings = [];
  if (header.isComplex) warnings.push('The array is complex. Only its magnitudes are used.');
  if (peak > SUSPECT_PEAK) {
    const over = Math.round(20 * Math.log10(peak));
    warnings.push(`The array peaks ${over} dB above full scale. Check its scale before listening.`);
  }
  const common = { enabled: true, channel: null };
  return {
    source: { sampleRate, channels: channelsOf(length) },
    attachments: { array: { sampleRate, channels: values } },
    edit: { kind: 'array', ...common, attachment: 'array', ...transform, gainDb: 0 },
    transform,
    warnings,
  };
}
