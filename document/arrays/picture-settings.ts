/**
 * An exported picture carries its settings twice: as text, and in its own pixels, for when an
 * image editor has dropped the text. Each of the first pixels from the top left is rounded to an
 * 8-bit grey that is even for a 0 and odd for a 1. That moves a few of the highest frequencies by
 * up to half a decibel, and survives a conversion to 8 bits or to colour.
 */
import * as v from 'valibot';
import { MEL_SCALES } from '../../dsp/mel/bank.ts';
import { WINDOW_NAMES } from '../../dsp/transform/settings.ts';
import { crc32 } from '../../formats/pictures/png-chunks.ts';
import { readPixel, type Raster } from '../../formats/pictures/raster.ts';
import { MEL_NORMS, type ArrayOptions } from './options.ts';

export const PICTURE_KEYWORD = 'Phasebrush';

/** From black to white. */
export const PICTURE_SPAN_DB = 120;

/** Whole numbers, and the bits of each in the pixels. Users hold such pictures: never change these. */
const FIELD_BITS = {
  sampleRate: 20,
  channels: 6,
  length: 28,
  window: 3,
  fftSize: 17,
  winLength: 17,
  hop: 17,
  /** 0 for zeros, 1 for reflection and 2 for frames that are not centred. */
  ends: 2,
  /** The level of white in dB, plus `WHITE_BIAS_DB`. */
  white: 10,
  /** 0 for none, or else one more than the index of the scale. */
  mel: 2,
  melNorm: 1,
  isPower: 1,
  /** In tenths of a hertz. */
  fmin: 22,
  fmax: 22,
};
const CHECK_BITS = 24;
const WHITE_BIAS_DB = 512;

type Fields = Record<keyof typeof FIELD_BITS, number>;
const FIELD_NAMES = Object.keys(FIELD_BITS) as (keyof Fields)[];
const DATA_BITS = Object.values(FIELD_BITS).reduce((sum, bits) => sum + bits);

const number = v.pipe(v.number(), v.finite());
const SCHEMA = v.object({
  sampleRate: number,
  channels: v.pipe(number, v.integer(), v.minValue(1)),
  length: number,
  window: v.picklist(WINDOW_NAMES),
  fftSize: number,
  winLength: number,
  hop: number,
  center: v.boolean(),
  padding: v.picklist(['zeros', 'reflect']),
  scale: v.picklist(['db', 'power-db']),
  range: v.tuple([number, number]),
  mel: v.optional(v.picklist(MEL_SCALES)),
  melNorm: v.optional(v.picklist(MEL_NORMS)),
  fmin: v.optional(number),
  fmax: v.optional(number),
});

/** The options that open a picture, whose channels lie one under another. */
export type PictureSettings = v.InferOutput<typeof SCHEMA> & ArrayOptions;

function fieldsOf(settings: PictureSettings): Fields {
  const { window, center, padding, range, mel, melNorm, scale, fmin = 0, fmax = 0 } = settings;
  return {
    ...settings,
    window: WINDOW_NAMES.indexOf(window),
    ends: center ? Number(padding === 'reflect') : 2,
    white: range[1] + WHITE_BIAS_DB,
    mel: mel ? 1 + MEL_SCALES.indexOf(mel) : 0,
    melNorm: Number(melNorm === 'peak'),
    isPower: Number(scale === 'power-db'),
    fmin: Math.round(10 * fmin),
    fmax: Math.round(10 * fmax),
  };
}

function settingsOf({
  window,
  ends,
  white,
  mel,
  melNorm,
  isPower,
  fmin,
  fmax,
  ...rest
}: Fields): unknown {
  const bank = {
    mel: MEL_SCALES[mel - 1],
    melNorm: MEL_NORMS[melNorm],
    fmin: fmin / 10,
    fmax: fmax / 10,
  };
  return {
    ...rest,
    window: WINDOW_NAMES[window],
    center: ends !== 2,
    padding: ends === 1 ? 'reflect' : 'zeros',
    scale: isPower ? 'power-db' : 'db',
    range: [white - WHITE_BIAS_DB - PICTURE_SPAN_DB, white - WHITE_BIAS_DB],
    ...(mel > 0 && bank),
  };
}

function bitsOf(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, bit) => (value >>> bit) & 1);
}

function withCheck(data: number[]): number[] {
  return [...data, ...bitsOf(crc32([Uint8Array.from(data)]), CHECK_BITS)];
}

const STAMP_BITS = DATA_BITS + CHECK_BITS;

/** As many as the top row holds, so that one is left where some of it is painted over. */
function copyCount(width: number, pixelCount: number): number {
  return pixelCount < STAMP_BITS ? 0 : Math.max(Math.floor(width / STAMP_BITS), 1);
}

/** Writes the settings into 16-bit greys. */
export function stampPixels(greys: Uint16Array, width: number, settings: PictureSettings): void {
  const fields = fieldsOf(settings);
  const bits = withCheck(FIELD_NAMES.flatMap((name) => bitsOf(fields[name], FIELD_BITS[name])));
  for (let pixel = 0; pixel < copyCount(width, greys.length) * STAMP_BITS; pixel++) {
    const bit = bits[pixel % STAMP_BITS];
    const pairs = Math.round((greys[pixel] / 257 - bit) / 2);
    greys[pixel] = 257 * (2 * Math.min(Math.max(pairs, 0), 127) + bit);
  }
}

function readStamp(raster: Raster): unknown {
  const { width, height } = raster;
  const pixel = new Float64Array(4);
  for (let copy = 0; copy < copyCount(width, width * height); copy++) {
    const bits = Array.from({ length: STAMP_BITS }, (_, bit) => {
      const at = copy * STAMP_BITS + bit;
      readPixel(raster, at % width, Math.floor(at / width), pixel);
      return Math.round(pixel[1]) & 1;
    });
    if (withCheck(bits.slice(0, DATA_BITS)).join() !== bits.join()) continue;
    const take = (count: number): number =>
      bits.splice(0, count).reduce((sum, bit, place) => sum + bit * 2 ** place, 0);
    return settingsOf(
      Object.fromEntries(FIELD_NAMES.map((name) => [name, take(FIELD_BITS[name])])) as Fields,
    );
  }
  return null;
}

function parsed(text = ''): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null; // The pixels may still have them.
  }
}

/** The settings that a picture was exported with, or null if it is not one of ours. */
export function readPictureSettings(raster: Raster, text?: string): PictureSettings | null {
  const stored = [parsed(text), readStamp(raster)].find((each) => v.is(SCHEMA, each));
  return stored ? v.parse(SCHEMA, stored) : null;
}
