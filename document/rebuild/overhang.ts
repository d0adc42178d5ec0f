import { crop, type Segment } from '../edits/segment.ts';
import type { Problem, Solution } from '../../dsp/retrieval/problem.ts';
import type { Span } from '../../dsp/sound.ts';
import { allocateSignal } from '../../dsp/transform/overlap-add.ts';
import { synthesiseAll } from './block-audio.ts';

const ROUNDS = 3;
/** How far into the sound a trial goes, in windows. */
const TRIAL_WINDOWS = 4;

/**
 * An iterative solver would fit the sound to the errors of a rough guess at the frames around the
 * `known` ones. This improves the guess in place: it rebuilds each end alone, and analyses that.
 */
export function refineOverhang(
  { transform, length }: Problem,
  segment: Segment,
  known: Span,
  solve: (problem: Problem) => Solution,
): void {
  const { kernels, grid } = transform;

  function refine(frames: Span): void {
    const { magnitudes, references: originals } = crop(segment, frames);
    const knownPhases = originals.map(() => null);
    const { spectra } = solve({ transform, frames, length, magnitudes, originals, knownPhases });
    const kept = {
      start: Math.max(frames.start, known.start),
      end: Math.min(frames.end, known.end),
    };
    const [first, end] = [kept.start - frames.start, kept.end - frames.start];
    const signal = allocateSignal(transform, spectra.length);
    const under = synthesiseAll(transform, { frames: kept }, spectra.slice(first, end), length);
    signal.set(under, first * grid.hop);
    magnitudes.rows.forEach((magnitude, row) => {
      if (row >= first && row < end) return;
      transform.analyse(frames.start + row, signal, row * grid.hop, spectra[row]);
      kernels.magnitude(spectra[row], magnitude);
    });
  }

  const { start, end } = segment.frames;
  const reach = TRIAL_WINDOWS * grid.overlap;
  const ends: Span[] = [];
  if (start < known.start) ends.push({ start, end: Math.min(known.start + reach, end) });
  if (end > known.end) ends.push({ start: Math.max(known.end - reach, start), end });
  for (const frames of ends) {
    for (let round = 0; round < ROUNDS; round++) kernels.scoped(() => refine(frames));
  }
}
