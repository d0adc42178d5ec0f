import { fromDb } from '../../dsp/decibels.ts';
import { fromScale, toScale, type FrequencyScale } from '../../dsp/frequency-scale.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { Span } from '../../dsp/sound.ts';
import { intersect } from '../../dsp/spans.ts';
import type { EditBase, EditKind } from './kind.ts';
import { EDITED, FOREIGN, mark, TRUSTED, type Axes } from './segment.ts';

/** A grey picture as text, row by row from the top, one character to a pixel. */
export interface Greys {
  width: number;
  pixels: string;
}

/** Takes a picture for a spectrogram. Black is silence, and white is `levelDb`. */
export interface PictureEdit extends EditBase, Greys {
  kind: 'picture';
  /** Without one, it starts with the sound. */
  startSeconds?: number;
  seconds: number;
  lowHz: number;
  highHz: number;
  scale: FrequencyScale;
  levelDb: number;
  /** How much quieter the darkest grey is than white. */
  rangeDb: number;
}

/** The characters from `#` to `~`. */
const BLACK = 35;
const STEPS = 91;

/**
 * The brightness of RGBA pixels, stretched to the full range. Dark marks on a light ground are
 * inverted, as the ground is meant to be silence. So is whatever is transparent.
 */
export function greysOf(rgba: ArrayLike<number>, width: number): Greys {
  const count = rgba.length / 4;
  const opacity = (pixel: number): number => rgba[4 * pixel + 3] / 255;
  const luma = (pixel: number): number =>
    (0.299 * rgba[4 * pixel] + 0.587 * rgba[4 * pixel + 1] + 0.114 * rgba[4 * pixel + 2]) / 255;
  const mean = (of: (pixel: number) => number): number =>
    Float32Array.from({ length: count }, (_, pixel) => of(pixel)).reduce((a, b) => a + b) / count;

  const isCutOut = mean(opacity) < 0.5;
  const isLight = mean((pixel) => opacity(pixel) * luma(pixel)) > 0.5 * mean(opacity);
  const inks = Float32Array.from({ length: count }, (_, pixel) =>
    isCutOut ? opacity(pixel) : opacity(pixel) * (isLight ? 1 - luma(pixel) : luma(pixel)),
  );
  const least = inks.reduce((a, b) => Math.min(a, b));
  const most = inks.reduce((a, b) => Math.max(a, b));
  if (most - least < 0.01) {
    throw new InputError('The picture is all one shade, so it would be silent. Choose another.');
  }
  const codes = Array.from(
    inks,
    (ink) => BLACK + Math.round((STEPS * (ink - least)) / (most - least)),
  );
  return { width, pixels: codes.map((code) => String.fromCharCode(code)).join('') };
}

function framesOfPicture({ startSeconds = 0, seconds }: PictureEdit, { frameSeconds }: Axes): Span {
  return {
    start: Math.ceil(startSeconds / frameSeconds),
    end: Math.ceil((startSeconds + seconds) / frameSeconds),
  };
}

export const picture: EditKind<PictureEdit> = {
  label: 'Picture',
  parameters: [
    {
      key: 'levelDb',
      label: 'Level',
      help: 'The level of the brightest parts; 0 dB is a full-scale sine.',
      min: -80,
      max: 0,
      step: 1,
      unit: 'dB',
    },
    {
      key: 'rangeDb',
      label: 'Range',
      help: 'How much quieter the darkest parts are.',
      min: 10,
      max: 100,
      step: 1,
      unit: 'dB',
    },
  ],
  reach: framesOfPicture,
  findsPhase: () => true,
  apply(edit, segment) {
    const {
      width,
      pixels,
      startSeconds = 0,
      seconds,
      lowHz,
      highHz,
      scale,
      levelDb,
      rangeDb,
    } = edit;
    const { grid, frames, frameSeconds, binHz } = segment;
    const height = pixels.length / width;
    const [bottom, top] = [toScale(scale, lowHz), toScale(scale, highHz)];
    const levels = Float32Array.from({ length: STEPS + 1 }, (_, grey) =>
      grey === 0 ? 0 : fromDb(levelDb - rangeDb * (1 - grey / STEPS)),
    );
    // Each line of pixels covers at least one bin, so that no thin stroke is lost.
    const binAt = (line: number): number =>
      Math.round(fromScale(scale, top - ((top - bottom) * line) / height) / binHz);
    const edges = Array.from({ length: height + 1 }, (_, line) => binAt(line));

    const { start, end } = intersect(frames, framesOfPicture(edit, segment));
    for (let frame = start; frame < end; frame++) {
      const row = frame - frames.start;
      const magnitude = segment.magnitudes.rows[row];
      const column = Math.min(
        Math.floor(Math.max(width * frame * frameSeconds - width * startSeconds, 0) / seconds),
        width - 1,
      );
      for (let line = 0; line < height; line++) {
        const level = levels[pixels.charCodeAt(line * width + column) - BLACK];
        const lastBin = Math.min(Math.max(edges[line] - 1, edges[line + 1]), grid.bins - 1);
        for (let bin = edges[line + 1]; bin <= lastBin; bin++) {
          if (level <= magnitude[bin]) continue;
          magnitude[bin] = level;
          mark(segment, row, bin, EDITED | FOREIGN, TRUSTED);
        }
      }
    }
  },
};
