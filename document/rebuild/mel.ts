import { allocatePlane } from '../../dsp/kernels/plane.ts';
import { createMelFilters, type MelAnalysis } from '../../dsp/mel/filters.ts';
import { createGuess } from '../../dsp/mel/guess.ts';
import { solveJointly, type MelTarget } from '../../dsp/mel/joint.ts';
import type { Problem, Solution } from '../../dsp/retrieval/problem.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import type { Recipe } from '../document.ts';
import { arrayAmong, forEachArrayFrame, type ArrayEdit } from '../edits/array.ts';
import { placeEdits } from '../edits/layout.ts';
import { crop, type Segment } from '../edits/segment.ts';
import { magnitudeError, type FrameError } from './measure.ts';
import { jointIterations } from './mel-settings.ts';

/** Finds a phase for the first guess, by the chosen algorithm. */
export type Start = (problem: Problem) => Solution;

/** How a block is rebuilt when only the levels of mel bands are known of it. */
export interface MelRebuild {
  /** A channel's edited segment, with the first guess for its magnitudes. */
  prepare(target: Segment, channel: number): Segment;
  /** Solves the `known` frames jointly. */
  solve(problem: Problem, prepared: Segment, known: Span, start: Start): Solution;
  /** An array is measured by its bands. A sound is held against the magnitudes that it really had. */
  errorOf(prepared: Segment): FrameError;
}

/** librosa's default bank, on magnitudes. */
function labAnalysis(bands: number, sampleRate: number): MelAnalysis {
  return { scale: 'slaney', bands, lowHz: 0, highHz: sampleRate / 2, norm: 'area', power: 1 };
}

interface Prepared extends Omit<MelTarget, 'filters'> {
  /** The magnitudes before Lab passed them through the bands. */
  truth?: Segment;
}

/** Null for a recipe that has all its magnitudes. */
export function createMelRebuild(
  transform: Transform,
  { settings, edits }: Recipe,
  source: SoundReader,
): MelRebuild | null {
  const { kernels, grid } = transform;
  const { melBands } = settings;
  const array = melBands === undefined ? arrayAmong(edits) : undefined;
  const analysis = melBands === undefined ? array?.mel : labAnalysis(melBands, source.sampleRate);
  if (!analysis) return null;
  const filters = createMelFilters(kernels, grid, analysis, source.sampleRate);
  const guess = createGuess(filters);
  const [reached, silence] = [filters.allocateBands(), filters.allocateBands()];
  const prepared = new WeakMap<Segment, Prepared>();

  function levelsOf({ magnitudes }: Segment): Float32Array[] {
    return magnitudes.rows.map((row) => {
      const levels = filters.allocateBands();
      filters.levels(row, levels);
      return levels;
    });
  }

  /** Later edits have worked on the guess. What they changed is fixed, and moves its bands with it. */
  function arrayTarget(edit: ArrayEdit, segment: Segment, channel: number): Prepared {
    const levels = levelsOf(segment);
    const fixed: Prepared['fixed'] = levels.map(() => null);
    const placed = placeEdits(edits, segment);
    const axes = placed.find((own) => own.edit === edit)?.axes;
    const unedited = kernels.allocate(grid.stride);
    forEachArrayFrame(edit, { ...segment, ...axes }, source, channel, (row, own) => {
      const edited = segment.magnitudes.rows[row];
      if (placed.length > 1) guess(own, unedited);
      if (placed.length === 1 || edited.every((value, bin) => value === unedited[bin])) {
        levels[row].set(own);
      } else {
        fixed[row] = edited.map((value, bin) => (value === unedited[bin] ? NaN : value));
      }
    });
    return { levels, fixed };
  }

  function prepare(target: Segment, channel: number): Segment {
    if (array) {
      prepared.set(target, arrayTarget(array, target, channel));
      return target;
    }
    const levels = levelsOf(target);
    const segment = { ...target, magnitudes: allocatePlane(kernels, levels.length, grid.stride) };
    levels.forEach((own, row) => guess(own, segment.magnitudes.rows[row]));
    prepared.set(segment, { levels, truth: target });
    return segment;
  }

  function solve(problem: Problem, segment: Segment, known: Span, start: Start): Solution {
    // The mixture of linked channels has no bands but those of its own guess.
    const { levels, fixed } = prepared.get(segment) ?? { levels: levelsOf(segment) };
    const { spectra } = start({ ...problem, watch: undefined });
    const rows = [known.start - segment.frames.start, known.end - segment.frames.start];
    // Only an array's E is that of the bands, so only there do the iterations tell how it falls.
    const whole = ({ squaredErrors }: Solution): Solution =>
      array ? { spectra, squaredErrors } : { spectra };
    const joint: Problem = {
      ...problem,
      frames: known,
      magnitudes: crop(segment, known).magnitudes,
      knownPhases: problem.knownPhases.slice(...rows),
      watch: (progress, snapshot) => problem.watch?.(progress, () => whole(snapshot())),
    };
    const target = { filters, levels: levels.slice(...rows), fixed: fixed?.slice(...rows) };
    return whole(solveJointly(joint, spectra.slice(...rows), target, jointIterations(settings)));
  }

  function errorOf(segment: Segment): FrameError {
    const { levels, truth } = prepared.get(segment) ?? { levels: levelsOf(segment) };
    if (truth) return magnitudeError(transform, truth);
    return (frame, magnitudes) => {
      const wanted = levels[frame - segment.frames.start];
      filters.levels(magnitudes, reached);
      return {
        squaredError: kernels.squaredDistance(wanted, reached),
        energy: kernels.squaredDistance(wanted, silence),
      };
    };
  }

  return { prepare, solve, errorOf };
}
