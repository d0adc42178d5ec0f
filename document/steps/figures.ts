import { errorDb, sum } from '../../dsp/metrics/error.ts';
import type { Span } from '../../dsp/sound.ts';
import { hull, intersect } from '../../dsp/spans.ts';
import { gridOf, shownFrameCount, type Grid } from '../../dsp/transform/grid.ts';
import { framesTouching } from '../../dsp/transform/grid.ts';
import { placeParts } from '../edits/timeline/joins.ts';
import type { Note } from './compute.ts';
import { piecesIn, type Piece, type Stage } from './piece.ts';
import type { Plan } from './plan.ts';
import type { Track } from './track.ts';

/** How near the last spectral step comes to its edited magnitudes, over all channels. */
export interface Figures {
  /** The spectral convergence E in dB; null for silence, and where no step is spectral. */
  errorDb: number | null;
  /** E of each frame from frame 0 on; NaN where it is silent or not measured. */
  frameErrorsDb: Float32Array;
  /** E after each iteration; empty for an algorithm that does not iterate over whole blocks. */
  convergenceDb: number[];
  /** Sentences on what an edit could not do as it was asked to. */
  remarks: string[];
}

/** The terms of E for each of a block's frames. */
export interface Measurement {
  frames: Span;
  squaredErrors: Float32Array;
  energies: Float32Array;
  /** The squared error after each iteration, for solvers that have such. */
  convergence: number[];
}

function measuredStage({ stages }: Plan): Stage | undefined {
  return stages.findLast(({ step }) => step?.type === 'spectral');
}

/** The pieces whose notes the figures of some tracks of the result are made from. */
export function notedPieces(plan: Plan, tracks: readonly Track[]): Piece[] {
  const measured = measuredStage(plan);
  const depth = measured?.depth ?? Infinity;
  const reached = new Set(piecesIn(tracks));
  for (const piece of reached) {
    if (piece.input.depth < depth) continue;
    for (const behind of [...piecesIn(piece.reads), ...piece.follows]) reached.add(behind);
  }
  return plan.stages.flatMap((stage) =>
    stage.pieces.filter(
      (piece) => piece.work.type === 'conclude' || (stage === measured && reached.has(piece)),
    ),
  );
}

/** Makes a function from a sample of the result to the same sound's in a stage, or NaN. */
function timeMapBack({ stages }: Plan, stage: Stage): (sample: number) => number {
  const changes = stages
    .slice(stage.depth + 1)
    .flatMap(({ step, parts }) =>
      parts && step?.layer === stage.step?.layer ? [placeParts(parts)] : [],
    );
  if (changes.length === 0) return (sample) => sample;
  return (sample) =>
    changes.reduceRight((at, placed) => {
      const under = placed.find(({ end }) => at < end);
      return under?.part.from === 'input' ? under.part.start + at - under.start : NaN;
    }, sample);
}

function convergenceOf(measurements: Measurement[], energy: number): number[] {
  const count = measurements.reduce((most, own) => Math.max(most, own.convergence.length), 0);
  const finals = measurements.map(({ squaredErrors }) => (count > 0 ? sum(squaredErrors) : 0));
  return Array.from({ length: count }, (_, iteration) => {
    let squaredError = 0;
    // A block that has had fewer iterations so far counts with its latest error.
    measurements.forEach(({ convergence }, index) => {
      squaredError += convergence[iteration] ?? convergence.at(-1) ?? finals[index];
    });
    return errorDb({ squaredError, energy });
  }).filter((decibels) => decibels !== null);
}

interface FigureOptions {
  /** The grid whose frames `frameErrorsDb` counts. */
  grid: Grid;
  /** Only these samples of the result count, and the frames centred in them are listed. */
  span?: Span;
  /** A frame with less than this share of the mean energy gets no figure of its own. */
  quietShare?: number;
}

/** Sums the notes that exist. They come in the order of `notedPieces`, so the sum is always the same. */
export function figuresOf(
  plan: Plan,
  notes: (Note | undefined)[],
  { grid, span, quietShare = 0 }: FigureOptions,
): Figures {
  const remarks = notes.flatMap((note) => note?.remark ?? []);
  const measurements = notes.flatMap((note) => note?.measurement ?? []);
  const { start, end } = span ?? { start: 0, end: plan.result.shape.length };
  const first = Math.ceil(start / grid.hop);
  const frameErrorsDb = new Float32Array(shownFrameCount(grid, end) - first).fill(NaN);
  const stage = measuredStage(plan);
  if (stage?.step?.type !== 'spectral')
    return { errorDb: null, frameErrorsDb, convergenceDb: [], remarks };

  const own = gridOf(stage.step.settings);
  const whole = { start: 0, end: stage.shape.length };
  const asked = framesTouching(own, span && stage === plan.result ? span : whole);
  // A stroke in Repair measures a few frames of what may be an hour.
  const measured = measurements
    .map(({ frames }) => frames)
    .reduce(hull, { start: Infinity, end: -Infinity });
  const counted = intersect(asked, measured);
  if (!(counted.start < counted.end))
    return { errorDb: null, frameErrorsDb, convergenceDb: [], remarks };
  const squaredErrors = new Float64Array(counted.end - counted.start);
  const energies = new Float64Array(squaredErrors.length);
  for (const measurement of measurements) {
    const frames = intersect(measurement.frames, counted);
    for (let frame = frames.start; frame < frames.end; frame++) {
      const index = frame - measurement.frames.start;
      squaredErrors[frame - counted.start] += measurement.squaredErrors[index];
      energies[frame - counted.start] += measurement.energies[index];
    }
  }

  const total = { squaredError: sum(squaredErrors), energy: sum(energies) };
  const quiet = (quietShare * total.energy) / frameErrorsDb.length;
  const sampleBehind = timeMapBack(plan, stage);
  for (let index = 0; index < frameErrorsDb.length; index++) {
    const at = Math.round(sampleBehind((first + index) * grid.hop) / own.hop) - counted.start;
    if (!(at >= 0 && at < energies.length && energies[at] > quiet)) continue;
    frameErrorsDb[index] =
      errorDb({ squaredError: squaredErrors[at], energy: energies[at] }) ?? NaN;
  }
  const convergenceDb = convergenceOf(measurements, total.energy);
  return { errorDb: errorDb(total), frameErrorsDb, convergenceDb, remarks };
}
