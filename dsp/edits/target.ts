import { allocatePlane } from '../kernels/plane.ts';
import { overlaps, type SoundReader, type Span } from '../sound.ts';
import { frameStart, type Grid } from '../transform/grid.ts';
import { allocateSignal } from '../transform/overlap-add.ts';
import type { Transform } from '../transform/transform.ts';
import type { Edit } from './edit.ts';
import { applyDraw, applyErase, applyGain } from './level.ts';
import { framesOfRegion, type Sheet } from './sheet.ts';

type Apply<E> = (edit: E, sheet: Sheet) => void;

const APPLY: { [Kind in Edit['kind']]: Apply<Extract<Edit, { kind: Kind }>> } = {
  erase: applyErase,
  gain: applyGain,
  draw: applyDraw,
};

/** The frames that an edit can change. */
export function framesOfEdit(edit: Edit, grid: Grid, sampleRate: number): Span {
  return framesOfRegion(edit.region, grid, sampleRate);
}

/** The edits on which a run of frames depends, in their order. A null channel means any. */
export function editsBehind(
  edits: readonly Edit[],
  grid: Grid,
  sampleRate: number,
  channel: number | null,
  frames: Span,
): Edit[] {
  return edits.filter(
    (edit) =>
      edit.enabled &&
      (channel === null || edit.channel === null || edit.channel === channel) &&
      overlaps(framesOfEdit(edit, grid, sampleRate), frames),
  );
}

/** The spectra of a run of frames of one channel. */
export function analyseFrames(
  transform: Transform,
  source: SoundReader,
  channel: number,
  frames: Span,
): Float32Array[] {
  const { kernels, grid } = transform;
  const count = frames.end - frames.start;
  const spectra = allocatePlane(kernels, count, 2 * grid.stride).rows;
  const signal = allocateSignal(transform, count);
  source.read(channel, frameStart(grid, frames.start), signal);
  spectra.forEach((spectrum, row) => transform.analyse(signal, row * grid.hop, spectrum));
  return spectra;
}

/** The magnitudes that the result should have in a run of frames: the source's, after the edits. */
export function targetOf(
  transform: Transform,
  source: SoundReader,
  edits: readonly Edit[],
  channel: number,
  frames: Span,
): Sheet {
  const { kernels, grid } = transform;
  const { sampleRate } = source;
  const originals = analyseFrames(transform, source, channel, frames);
  const magnitudes = allocatePlane(kernels, originals.length, grid.stride);
  originals.forEach((spectrum, row) => kernels.magnitude(spectrum, magnitudes.rows[row]));
  const sheet = {
    grid,
    sampleRate,
    frames,
    magnitudes,
    originals,
    marks: originals.map(() => null),
  };

  for (const edit of editsBehind(edits, grid, sampleRate, channel, frames)) {
    (APPLY[edit.kind] as Apply<Edit>)(edit, sheet);
  }
  return sheet;
}
