import { toDb } from '../../dsp/decibels.ts';
import { readerOfSources, type SoundDocument } from '../../document/document.ts';
import { targetOf } from '../../document/edits/target.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { shownFrameCount } from '../../dsp/transform/grid.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';

/** Levels in dB at `frame * bins + bin`, and where the outer edges of the cells lie. */
export interface Levels {
  values: Float32Array;
  frames: number;
  bins: number;
  seconds: [number, number];
  hertz: [number, number];
}

/** The magnitudes that a document asks for, up to `highHz`. Without edits: its spectrogram. */
export function levelsOf(document: SoundDocument, highHz: number, kernels: Kernels): Levels {
  return kernels.scoped(() => {
    const transform = createTransform(kernels, document.settings);
    const source = readerOfSources(document);
    const frames = shownFrameCount(transform.grid, source.length);
    const segment = targetOf(transform, source, document.edits, 0, { start: 0, end: frames });
    const bins = Math.min(Math.round(highHz / segment.binHz) + 1, transform.grid.bins);
    const values = new Float32Array(frames * bins);
    segment.magnitudes.rows.forEach((row, frame) =>
      values.set(row.subarray(0, bins).map(toDb), frame * bins),
    );
    const edges = (count: number, step: number): [number, number] => [
      -step / 2,
      (count - 0.5) * step,
    ];
    const [seconds, hertz] = [edges(frames, segment.frameSeconds), edges(bins, segment.binHz)];
    return { values, frames, bins, seconds, hertz };
  });
}
