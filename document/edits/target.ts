import { allocatePlane, copyInto } from '../../dsp/kernels/plane.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import { framesTouching } from '../../dsp/transform/grid.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { digest, editDigest } from './digest.ts';
import { kindOf, type Edit } from './edit.ts';
import type { EditContext, Warp } from './kind.ts';
import { axesOf, placeEdits, shapeAfter, traceBack, warpOf } from './layout.ts';
import type { Involvement, PlacedEdit } from './layout.ts';
import { crop, type Segment } from './segment.ts';
import { analyseWarped } from './source-frames.ts';

interface TargetOptions {
  keepsPhase?: boolean;
  noiseChannel?: number;
}

const MOST_REMEMBERED = 256;
const NOTHING = new Float32Array(0);

/** What edits have learnt, under all that it depends on. Every block and tile would learn it anew. */
const remembered = new Map<string, Float32Array>();

function remember(key: string | null, learnt: Float32Array): void {
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  if (key !== null) remembered.set(key, learnt);
}

/** For each edit that learns, the key to what it finds in a sound that has an id. */
function learningKeys(placed: PlacedEdit[], sound: unknown[]): (string | null)[] {
  const last = placed.findLastIndex(({ edit }) => kindOf(edit).learn);
  let key = last < 0 ? '' : digest(sound);
  return placed.map(({ edit, axes }, index) => {
    if (index > last) return null;
    key = digest([key, editDigest(edit), axes.frameSeconds, axes.binHz]);
    return kindOf(edit).learn ? key : null;
  });
}

/** A view of some frames, from the segment that has them. */
function viewOf(segments: Segment[], frames: Span): Segment {
  return crop(holderOf(segments, frames), frames);
}

function holderOf(segments: Segment[], { start, end }: Span): Segment {
  const holder = segments.find(({ frames }) => frames.start <= start && end <= frames.end);
  if (!holder) throw new Error(`An edit read frames ${start} to ${end} without naming them.`);
  return holder;
}

/** A view shares its magnitudes with the segment, but an edit may have given it new rows. */
function writeBack(view: Segment, segment: Segment): void {
  const first = view.frames.start - segment.frames.start;
  view.references.forEach((reference, row) => {
    segment.references[first + row] = reference;
    segment.marks[first + row] = view.marks[row];
    segment.rotations[first + row] = view.rotations[row];
  });
}

function copyOf({ kernels, grid }: Transform, segment: Segment): Segment {
  const magnitudes = allocatePlane(kernels, segment.originals.length, grid.stride);
  magnitudes.data.set(segment.magnitudes.data);
  const references = segment.references.map((spectrum, row) =>
    spectrum === segment.originals[row] ? spectrum : spectrum.slice(),
  );
  const marks = segment.marks.map((flags) => flags && flags.slice());
  return { ...segment, magnitudes, references, marks };
}

/**
 * The magnitudes that the result should have in a run of frames: the source's, after the edits.
 * Each edit is made once, on all the frames that a later one needs, so stacked edits add up in cost.
 */
export function targetOf(
  transform: Transform,
  source: SoundReader,
  edits: readonly Edit[],
  channel: number,
  frames: Span,
  { keepsPhase = false, noiseChannel = channel }: TargetOptions = {},
): Segment {
  const { kernels, grid } = transform;
  const resultAxes = axesOf(grid, source.sampleRate);
  const placed = placeEdits(edits, resultAxes);
  const placedEdits = placed.map(({ edit }) => edit);
  const warpAt = (index: number): Warp => warpOf(placedEdits.slice(0, index));
  const warp = warpAt(placed.length);
  const resultLength = placedEdits.reduce(shapeAfter, source).length;
  const analyse = (sound: SoundReader, ofChannel: number, span: Span): Float32Array[] =>
    analyseWarped(transform, sound, ofChannel, span, warp);

  const keys =
    source.id === undefined ? [] : learningKeys(placed, [source.id, channel, kernels.name, grid]);
  const known = keys.map((key) => (key === null ? undefined : remembered.get(key)));
  const trace = traceBack(placed, frames, {
    channel,
    sound: framesTouching(grid, { start: 0, end: resultLength }),
    hasLearnt: (index) => known[index] !== undefined,
  });

  const segments = trace.frames.map((span): Segment => {
    const originals = analyse(source, channel, span);
    const magnitudes = allocatePlane(kernels, originals.length, grid.stride);
    originals.forEach((spectrum, row) => kernels.magnitude(spectrum, magnitudes.rows[row]));
    const [marks, rotations] = [originals.map(() => null), originals.map(() => null)];
    const rows = { magnitudes, originals, references: [...originals], marks, rotations };
    return { ...resultAxes, ...rows, frames: span, keepsPhase };
  });

  function make({ index, seen, read }: Involvement): void {
    const { edit, axes } = placed[index];
    const kind = kindOf(edit);
    // With several runs to change, the first could overwrite what the next one reads.
    const readable =
      seen.length > 1 ? read.map((span) => copyOf(transform, viewOf(segments, span))) : segments;
    const context: EditContext = {
      transform,
      source,
      channel,
      noiseChannel,
      earlier: placedEdits.slice(0, index),
      warp: warpAt(index),
      warpAt,
      resultLength,
      before: (span) => ({ ...viewOf(readable, span), ...axes }),
      learnt: known[index] ?? NOTHING,
      analyse,
    };
    if (kind.learn && !known[index]) {
      const example = { ...viewOf(segments, kind.learn.frames(edit, axes)), ...axes };
      context.learnt = kind.learn.from(edit, example, context);
      remember(keys[index] ?? null, context.learnt);
    }
    for (const span of seen) {
      const view = { ...viewOf(segments, span), ...axes };
      kind.apply(edit, view, context);
      writeBack(view, holderOf(segments, span));
    }
  }

  for (const involvement of trace.involved) kernels.scoped(() => make(involvement));

  // An edit's own kernel memory is gone by now, so the references it wrote are ordinary arrays.
  const target = viewOf(segments, frames);
  target.references = target.references.map((spectrum, row) =>
    spectrum === target.originals[row] ? spectrum : copyInto(kernels, spectrum),
  );
  return target;
}
