import { allocatePlane, copyInto } from '../../dsp/kernels/plane.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { kindOf, type Edit } from './edit.ts';
import { appliesTo } from './kind.ts';
import { axesOf, framesSeen, placeEdits, resultShape, union, warpOf } from './layout.ts';
import { crop, type Segment } from './segment.ts';
import { analyseWarped } from './source-frames.ts';

/** The magnitudes that the result should have in a run of frames: the source's, after the edits. */
export function targetOf(
  transform: Transform,
  source: SoundReader,
  edits: readonly Edit[],
  channel: number,
  frames: Span,
): Segment {
  const { kernels, grid } = transform;
  const resultAxes = axesOf(grid, source.sampleRate);
  const placed = placeEdits(edits, resultAxes);
  const warp = warpOf(edits);
  const resultLength = resultShape(source, edits).length;
  const analyse = (sound: SoundReader, ofChannel: number, span: Span): Float32Array[] =>
    analyseWarped(transform, sound, ofChannel, span, warp);

  function unedited(span: Span): Segment {
    const originals = analyse(source, channel, span);
    const magnitudes = allocatePlane(kernels, originals.length, grid.stride);
    originals.forEach((spectrum, row) => kernels.magnitude(spectrum, magnitudes.rows[row]));
    const [marks, rotations] = [originals.map(() => null), originals.map(() => null)];
    return {
      ...resultAxes,
      frames: span,
      magnitudes,
      originals,
      references: [...originals],
      marks,
      rotations,
    };
  }

  /** The frames `wanted`, after the first `count` edits. */
  function after(count: number, wanted: Span): Segment {
    // Going back through the edits shows which matter, and how far around they need to look.
    let needed = wanted;
    const active: number[] = [];
    for (let index = count - 1; index >= 0; index--) {
      const seen = appliesTo(placed[index].edit, channel) && framesSeen(placed[index], needed);
      if (!seen) continue;
      active.unshift(index);
      needed = union(needed, seen);
    }

    const segment = unedited(needed);
    for (const index of active) {
      const { edit, axes } = placed[index];
      const earlier = placed.slice(0, index).map((other) => other.edit);
      const before = (span: Span): Segment => ({ ...after(index, span), ...axes });
      const context = {
        transform,
        source,
        channel,
        earlier,
        warp: warpOf(earlier),
        warpAt: (other: number) => warpOf(earlier.slice(0, other)),
        resultLength,
        before,
        analyse,
      };
      kernels.scoped(() => kindOf(edit).apply(edit, { ...segment, ...axes }, context));
    }

    // An edit's own kernel memory is gone by now, so the references it wrote are ordinary arrays.
    segment.references = segment.references.map((spectrum, row) =>
      spectrum === segment.originals[row] ? spectrum : copyInto(kernels, spectrum),
    );
    return crop(segment, wanted);
  }

  return after(placed.length, frames);
}
