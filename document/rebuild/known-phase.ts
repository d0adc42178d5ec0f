import { needsRetrieval, REVEALED, type Segment } from '../edits/segment.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';

/** The reference phases that retrieval is given, with NaN for those it has to find. */
export function knownPhasesOf(
  kernels: Kernels,
  { references, marks, grid }: Segment,
  onlyWhereEdited: boolean,
): (Float32Array | null)[] {
  const isKnown = (flags: number): boolean =>
    (flags & REVEALED) !== 0 || (onlyWhereEdited && !needsRetrieval(flags));

  return references.map((spectrum, row) => {
    const flags = marks[row];
    if (!(flags ? flags.some(isKnown) : onlyWhereEdited)) return null;
    const phase = kernels.allocate(grid.stride);
    kernels.phase(spectrum, phase);
    flags?.forEach((own, bin) => {
      if (!isKnown(own)) phase[bin] = NaN;
    });
    return phase;
  });
}
