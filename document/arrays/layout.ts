/** Works out which axis of an array is which, and the FFT size that its frequencies mean. */
import { InputError } from '../../dsp/input-error.ts';
import { binCount, FFT_SIZE_RANGE } from '../../dsp/transform/settings.ts';
import { checkValueCount, shapeText } from '../../formats/arrays/number-array.ts';
import { defaultsOf } from './conventions.ts';
import type { ArrayOptions } from './options.ts';

const MOST_CHANNELS = 8;
const USUAL_BAND_COUNTS = [32, 40, 48, 64, 80, 96, 100, 128, 160, 229, 256];
const WHISPER_BAND_COUNTS = [80, 128];

export interface ArrayLayout {
  channelCount: number;
  /** Bins or mel bands. It is one fewer than the transform has if the top row was dropped. */
  rows: number;
  frames: number;
  fftSize: number;
  /** The index in the shape of each. One channel has no axis. */
  axes: { channel?: number; row: number; frame: number };
  warnings: string[];
}

interface Reading {
  fftSize: number;
  isTransposed: boolean;
  warning?: string;
}

/** A clause that says what is wrong with a shape. */
type Fault = string;

function evenSizeFor(bins: number): number {
  return 2 * (bins - 1);
}

function isInRange(size: number): boolean {
  return size >= FFT_SIZE_RANGE.min && size <= FFT_SIZE_RANGE.max;
}

/** People choose sizes with small factors, or round durations at 44.1 kHz. */
function isUsualSize(size: number): boolean {
  if (!isInRange(size)) return false;
  let rest = size % 441 === 0 ? size / 441 : size;
  for (const prime of [2, 3, 5]) while (rest % prime === 0) rest /= prime;
  return rest === 1;
}

/** So common that a count of frames seldom means one by chance. */
function isCommonSize(size: number): boolean {
  const isPowerOfTwo = size >= 256 && Number.isInteger(Math.log2(size));
  return isInRange(size) && (isPowerOfTwo || size === 400 || size === 800);
}

function readWithSize(
  rows: number,
  columns: number,
  fftSize: number,
  isFixed: boolean,
): Reading | Fault {
  const bins = binCount(fftSize);
  for (const wanted of [bins, bins - 1]) {
    if (rows === wanted) return { fftSize, isTransposed: false };
    if (columns === wanted && !isFixed) return { fftSize, isTransposed: true };
  }
  const remedy = isUsualSize(evenSizeFor(rows))
    ? `Its ${rows} rows mean an FFT size of ${evenSizeFor(rows)}, not ${fftSize}. Leave --fft out`
    : `An FFT size of ${fftSize} has ${bins} bins, not ${rows}. Correct --fft`;
  return `${remedy}, or give --mel if they are mel bands.`;
}

function readMel(rows: number, columns: number, options: ArrayOptions): Reading | Fault {
  const fftSize =
    options.fftSize ?? (options.from ? defaultsOf(options).fftSize : options.winLength);
  if (fftSize === undefined) return 'Mel bands do not tell the FFT size. Give it with --fft.';
  if (options.transposed !== undefined) return { fftSize, isTransposed: false };
  const most = Math.min(binCount(fftSize), 512);
  if (rows > most && columns <= most) return { fftSize, isTransposed: true };
  if (USUAL_BAND_COUNTS.includes(rows) || !USUAL_BAND_COUNTS.includes(columns) || options.from) {
    return { fftSize, isTransposed: false };
  }
  const warning = `Taking its ${rows} rows for the mel bands. If there are ${columns}, give --transposed.`;
  return { fftSize, isTransposed: false, warning };
}

function readByShape(rows: number, columns: number, options: ArrayOptions): Reading | Fault {
  const { winLength, transposed, from } = options;
  const [byRows, byColumns] = [evenSizeFor(rows), evenSizeFor(columns)];
  if (winLength && binCount(winLength) === rows) return { fftSize: winLength, isTransposed: false };
  const mayBeTransposed = transposed === undefined && isCommonSize(byColumns);
  if (isUsualSize(byRows)) {
    if (!mayBeTransposed || from) return { fftSize: byRows, isTransposed: false };
    const choice = `an FFT size of ${byRows}, or of ${byColumns} with --transposed`;
    if (!isCommonSize(byRows)) return `That means ${choice}. Say which with --fft.`;
    const warning = `Taking its rows for frequencies. Its shape allows ${choice}.`;
    return { fftSize: byRows, isTransposed: false, warning };
  }

  const isSuspect = USUAL_BAND_COUNTS.includes(rows) || isCommonSize(2 * rows);
  if (mayBeTransposed && !isSuspect) return { fftSize: byColumns, isTransposed: true };
  const mayHaveFramesFirst =
    transposed === undefined &&
    (mayBeTransposed ||
      (!from && (USUAL_BAND_COUNTS.includes(columns) || isCommonSize(2 * columns))));
  if (rows > 256 && isInRange(byRows) && !isUsualSize(2 * rows) && !mayHaveFramesFirst) {
    const warning = `Taking the FFT size to be ${byRows}. If it is ${byRows + 1}, give it with --fft.`;
    return { fftSize: byRows, isTransposed: false, warning };
  }
  const open = [
    rows <= 512 &&
      `If its ${rows} rows are mel bands, give --mel slaney or --mel htk${from ? '' : ', and --fft'}.`,
    !from && WHISPER_BAND_COUNTS.includes(rows) && 'If Whisper made it, give --from whisper.',
    isUsualSize(2 * rows) && `If its top row was dropped, give --fft ${2 * rows}.`,
    mayHaveFramesFirst && 'If its frames come first, give --transposed.',
    isInRange(byRows) && `If it has all its bins, give --fft ${byRows} or ${byRows + 1}.`,
  ].filter(Boolean);
  if (open.length === 0) return `Its ${rows} rows mean an FFT size above ${FFT_SIZE_RANGE.max}.`;
  return open.join(' ');
}

function read(rows: number, columns: number, options: ArrayOptions): Reading | Fault {
  if (options.mel) return readMel(rows, columns, options);
  if (options.fftSize === undefined) return readByShape(rows, columns, options);
  return readWithSize(rows, columns, options.fftSize, options.transposed !== undefined);
}

/** Throws an `InputError` for a shape with no reading, or with several, and names the flags that decide. */
export function layoutOf(shape: number[], options: ArrayOptions): ArrayLayout {
  const refusal = (fault: Fault): InputError =>
    new InputError(`The array has the shape ${shapeText(shape)}. ${fault}`);
  if (shape.includes(0)) throw refusal('It is empty.');
  checkValueCount(shape);
  const axes = shape.flatMap((size, axis) => (size > 1 ? axis : []));
  if (axes.length < 2 || axes.length > 3) {
    throw refusal(
      'A spectrogram has the shape (bins, frames) or (channels, bins, frames), with at least 2 frames.',
    );
  }
  let channel: number | undefined;
  if (axes.length === 3) {
    channel = [axes[0], axes[2]].find((axis) => shape[axis] <= MOST_CHANNELS);
    if (channel === undefined) {
      throw refusal(`The limit is ${MOST_CHANNELS} channels. Save a batch as a folder of arrays.`);
    }
  }
  const plane = axes.filter((axis) => axis !== channel);
  if (options.transposed) plane.reverse();
  const reading = read(shape[plane[0]], shape[plane[1]], options);
  if (typeof reading === 'string') throw refusal(reading);
  const [row, frame] = reading.isTransposed ? plane.toReversed() : plane;
  return {
    channelCount: channel === undefined ? 1 : shape[channel],
    rows: shape[row],
    frames: shape[frame],
    fftSize: reading.fftSize,
    axes: { channel, row, frame },
    warnings: reading.warning ? [reading.warning] : [],
  };
}
