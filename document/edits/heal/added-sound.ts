import { readPadded, type SoundReader, type Span } from '../../../dsp/sound.ts';
import { frameStart } from '../../../dsp/transform/grid.ts';
import { allocateSignal } from '../../../dsp/transform/overlap-add.ts';
import type { Edit } from '../edit.ts';
import { appliesTo, type EditContext } from '../kind.ts';
import { boundsOf, type Bounds } from '../region.ts';
import { shiftBounds } from '../regions/outline.ts';
import type { Axes } from '../segment.ts';

// A heal predicts from samples. Sound that a paste, a mix or a tone has added in the same step is
// not in the source's samples, so it is taken from the coefficients.

/** A window spreads a partial over about this many bins on each side. */
const MAIN_LOBE_BINS = 4;

/** Where an edit adds sound that comes with a phase, in its own seconds and hertz. */
function boundsOfAdded(edit: Edit): Bounds | null {
  switch (edit.kind) {
    case 'copy': {
      const shift = { seconds: edit.shiftSeconds, hertz: edit.shiftHz };
      const bounds = boundsOf(edit.region);
      return edit.anchor === 'source' ? shiftBounds(bounds, shift) : bounds;
    }
    case 'tone': {
      const bounds = boundsOf(edit.region);
      return { ...bounds, highHz: bounds.highHz * edit.harmonics };
    }
    case 'mix': {
      const startSeconds = edit.delayMs / 1000;
      const endSeconds = startSeconds + (edit.file?.seconds ?? Infinity);
      return { startSeconds, endSeconds, lowHz: 0, highHz: Infinity };
    }
    default:
      return null;
  }
}

/** Whether an earlier edit has added sound in one of the gaps, or within `seconds` of it. */
export function meetsAddedSound(
  gaps: readonly Bounds[],
  seconds: number,
  { binHz }: Axes,
  { earlier, channel, warp, warpAt }: EditContext,
): boolean {
  const hertz = MAIN_LOBE_BINS * binHz;
  return earlier.some((edit, index) => {
    const added = appliesTo(edit, channel) && boundsOfAdded(edit as Edit);
    if (!added) return false;
    const then = warpAt(index);
    const [time, frequency] = [warp.time / then.time, warp.frequency / then.frequency];
    return gaps.some(
      (gap) =>
        added.startSeconds * time < gap.endSeconds + seconds &&
        added.endSeconds * time > gap.startSeconds - seconds &&
        added.lowHz * frequency < gap.highHz + hertz &&
        added.highHz * frequency > gap.lowHz - hertz,
    );
  });
}

/**
 * This channel under some frames, with what the earlier edits have added to it. It is synthesised
 * from the reference spectra, which a mere change of level leaves alone: that would smear the
 * damage beyond its gap. The first and the last window are incomplete.
 */
export function soundWithAdditions(frames: Span, context: EditContext): SoundReader {
  const { transform, source, resultLength } = context;
  const { kernels, grid } = transform;
  const samples = kernels.scoped(() => {
    const signal = allocateSignal(transform, frames.end - frames.start);
    const spectrum = kernels.allocate(2 * grid.stride);
    context.before(frames).references.forEach((reference, row) => {
      spectrum.set(reference);
      transform.synthesiseAdd(frames.start + row, spectrum, signal, row * grid.hop);
    });
    return signal.slice();
  });
  const first = frameStart(grid, frames.start);
  samples.fill(0, 0, Math.max(-first, 0)).fill(0, Math.max(resultLength - first, 0));
  return {
    sampleRate: source.sampleRate,
    channelCount: source.channelCount,
    length: resultLength,
    read: (_, start, out) => readPadded(samples, start - first, out),
  };
}
