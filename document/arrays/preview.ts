/** What the page shows and plays of an array while the user describes it. */
import { InputError } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';
import { poorOverlapWarning } from '../../dsp/transform/hops.ts';
import { winLengthOf } from '../../dsp/transform/settings.ts';
import { findPlot } from '../../formats/pictures/find-plot.ts';
import type { Box } from '../../formats/pictures/raster.ts';
import { MaxPool } from '../pictures/max-pool.ts';
import { render } from '../render.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { chooseVariable, spectrogramsAmong, type ArrayFile } from './array-file.ts';
import { withImplied } from './conventions.ts';
import type { ImportedArray } from './import.ts';
import { layoutOf } from './layout.ts';
import type { ArrayOptions } from './options.ts';
import { readPictureSettings } from './picture-settings.ts';

/** librosa's default. */
const SUGGESTED_RATE = 22050;
/** Whisper's 30 s. */
const WHISPER_SHAPE = /^(1,)?(80|128),3000$/;
const SUGGESTED_SECONDS = 5;
const PREVIEW_SECONDS = 8;
/** A mel array's joint iterations have done most of their work by then. */
const PREVIEW_ITERATIONS = 15;
const MOST_CELLS = { frames: 1024, bins: 512 };
const FLOOR_DB = -300;

export interface ArrayOutline {
  variables: { name?: string; shape: number[]; isComplex: boolean }[];
  picture?: { width: number; height: number; plot: Box };
  /** The options to start from. */
  suggested: ArrayOptions;
}

function hasReading(shape: number[]): boolean {
  try {
    return layoutOf(shape, { transposed: false }).warnings.length === 0;
  } catch (thrown) {
    if (thrown instanceof InputError) return false;
    throw thrown;
  }
}

/** Throws an `InputError` for a file that no options can open. */
export function outlineOf(file: ArrayFile): ArrayOutline {
  if ('variables' in file) {
    const found = spectrogramsAmong(file.variables);
    const chosen = found[0] ?? chooseVariable(file.variables, undefined);
    if (found.length === 0) layoutOf(chosen.shape, {});
    const variables = found.map(({ name, shape, isComplex }) => ({ name, shape, isComplex }));
    const isOfWhisper = WHISPER_SHAPE.test(chosen.shape.join());
    const usual = isOfWhisper ? withImplied({ from: 'whisper' }) : { sampleRate: SUGGESTED_RATE };
    return { variables, suggested: { ...usual, variable: chosen.name } };
  }
  const { width, height } = file.raster;
  const isOurs = readPictureSettings(file.raster, file.text) !== null;
  const found = isOurs ? null : findPlot(file.raster);
  const plot = found ?? { left: 0, top: 0, width, height };
  const figure =
    found || !hasReading([height, width]) ? { seconds: SUGGESTED_SECONDS, crop: plot } : {};
  const suggested = isOurs ? {} : { sampleRate: SUGGESTED_RATE, ...figure };
  return { variables: [], picture: { width, height, plot }, suggested };
}

export interface ArrayPreview {
  /** The options, with what the file and the defaults add to them. */
  resolved: ArrayOptions;
  layout: ImportedArray['layout'];
  seconds: number;
  /** The first channel in dB, frame after frame. A cell holds the loudest of those that it pools. */
  levels: { values: Float32Array; frames: number; bins: number; peakDb: number };
  /** The start of the sound, and its spectral convergence. */
  sound: Sound;
  errorDb: number | null;
  warnings: string[];
}

function levelsOf(magnitudes: Float32Array, allFrames: number): ArrayPreview['levels'] {
  const rows = magnitudes.length / allFrames;
  const [frames, bins] = [Math.min(allFrames, MOST_CELLS.frames), Math.min(rows, MOST_CELLS.bins)];
  const pooled = new MaxPool(frames * bins);
  for (let frame = 0; frame < allFrames; frame++) {
    const column = Math.floor((frame * frames) / allFrames) * bins;
    for (let row = 0; row < rows; row++) {
      pooled.offer(column + Math.floor((row * bins) / rows), magnitudes[frame * rows + row]);
    }
  }
  const values = pooled.finish(FLOOR_DB);
  return { values, frames, bins, peakDb: values.reduce((most, level) => Math.max(most, level)) };
}

export function previewOf(imported: ImportedArray): ArrayPreview {
  const { source, attachments, edit, transform, layout, options } = imported;
  const { sampleRate } = source;
  const { window, fftSize, hop } = transform;
  const count = Math.max(PREVIEW_SECONDS * sampleRate, 2 * fftSize);
  const { sound, errorDb } = render({
    source: {
      sampleRate,
      channels: source.channels.slice(0, 2).map((samples) => samples.subarray(0, count)),
    },
    attachments,
    edits: [edit],
    settings: {
      ...DEFAULT_SETTINGS,
      ...transform,
      iterations: edit.mel ? PREVIEW_ITERATIONS : null,
    },
  });
  const transposed = layout.axes.frame < layout.axes.row;
  return {
    resolved: { ...options, window, fftSize, hop, winLength: winLengthOf(transform), transposed },
    layout,
    seconds: source.channels[0].length / sampleRate,
    levels: levelsOf(attachments.array.channels[0], layout.frames),
    sound,
    errorDb,
    warnings: [...imported.warnings, poorOverlapWarning(transform) ?? []].flat(),
  };
}
