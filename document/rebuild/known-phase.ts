import { needsRetrieval, REVEALED, type Segment } from '../edits/segment.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';

function isKnown(flags: number, onlyWhereEdited: boolean): boolean {
  return (flags & REVEALED) !== 0 || (onlyWhereEdited && !needsRetrieval(flags));
}

/** Whether there is nothing for retrieval to find. */
export function isEveryPhaseKnown({ marks }: Segment, onlyWhereEdited: boolean): boolean {
  return marks.every((flags) => {
    if (!flags) return onlyWhereEdited;
    // Marks come in long runs, and one of each run tells enough.
    for (let bin = 0, seen = -1; bin < flags.length; bin++) {
      if (flags[bin] === seen) continue;
      seen = flags[bin];
      if (!isKnown(seen, onlyWhereEdited)) return false;
    }
    return true;
  });
}

/** The reference phases that retrieval is given, with NaN for those it has to find. */
export function knownPhasesOf(
  kernels: Kernels,
  { references, marks, grid }: Segment,
  onlyWhereEdited: boolean,
): (Float32Array | null)[] {
  return references.map((spectrum, row) => {
    const flags = marks[row];
    if (!(flags ? flags.some((own) => isKnown(own, onlyWhereEdited)) : onlyWhereEdited))
      return null;
    const phase = kernels.allocate(grid.stride);
    kernels.phase(spectrum, phase);
    flags?.forEach((own, bin) => {
      if (!isKnown(own, onlyWhereEdited)) phase[bin] = NaN;
    });
    return phase;
  });
}
