import { blurOverTime, frequencyBlur } from './blur.ts';
import type { EditBase, EditKind } from './kind.ts';
import type { Region } from './region.ts';
import { EDITED, forEachWeight, framesOfRegion, mark, TRUSTED, type Axes } from './segment.ts';

/** Moves each magnitude by `strength·weight` of the way to the mean of those around it. */
export interface SmoothEdit extends EditBase {
  kind: 'smooth';
  region: Region;
  strength: number;
  spreadMs: number;
  spreadHz: number;
}

export const WIDEST_SPREAD = { spreadMs: 250, spreadHz: 1000 };

/** How many cells to each side the sketch looks. */
const SKETCH_REACH = 4;

function radiusInFrames({ spreadMs }: SmoothEdit, { frameSeconds }: Axes): number {
  return Math.ceil(spreadMs / 1000 / frameSeconds);
}

export const smooth: EditKind<SmoothEdit> = {
  label: 'Smooth',
  parameters: [
    {
      key: 'strength',
      label: 'Strength',
      help: 'The share of the sound that is replaced by its blurred copy.',
      min: 0,
      max: 1,
      step: 0.01,
      unit: '',
    },
    {
      key: 'spreadMs',
      label: 'In time',
      help: 'How far the blur reaches to each side. It softens clicks and flutter.',
      min: 0,
      max: WIDEST_SPREAD.spreadMs,
      step: 1,
      unit: 'ms',
    },
    {
      key: 'spreadHz',
      label: 'In frequency',
      help: 'How far the blur reaches up and down. It softens whistles and resonances.',
      min: 0,
      max: WIDEST_SPREAD.spreadHz,
      step: 1,
      unit: 'Hz',
    },
  ],
  reach: framesOfRegion,
  margin: radiusInFrames,
  findsPhase: () => true,
  sketch({ strength, spreadMs, spreadHz }, { levelDb, weight, levelNear }) {
    let sum = 0;
    for (let away = -SKETCH_REACH; away <= SKETCH_REACH; away++) {
      const [columns, bins] = [spreadMs > 0 ? away : 0, spreadHz > 0 ? away : 0];
      sum += levelNear(columns, bins) + levelNear(-columns, bins);
    }
    return levelDb + strength * weight * (sum / (4 * SKETCH_REACH + 2) - levelDb);
  },
  apply(edit, segment, { transform: { kernels } }) {
    const { rows } = segment.magnitudes;
    const { bins, stride } = segment.grid;
    const blurOverFrequency = frequencyBlur(bins, Math.ceil(edit.spreadHz / segment.binHz));
    const blurred: Float32Array[] = [];
    const { start, end } = framesOfRegion(edit, segment);
    const endRow = Math.min(end - segment.frames.start, rows.length);
    for (let row = Math.max(start - segment.frames.start, 0); row < endRow; row++) {
      blurred[row] = kernels.allocate(stride);
      blurOverTime(kernels, rows, row, radiusInFrames(edit, segment), blurred[row]);
      blurOverFrequency(blurred[row]);
    }
    forEachWeight(segment, edit.region, (row, bin, weight) => {
      const change = edit.strength * weight * (blurred[row][bin] - rows[row][bin]);
      if (change === 0) return;
      rows[row][bin] += change;
      mark(segment, row, bin, EDITED, TRUSTED);
    });
  },
};
