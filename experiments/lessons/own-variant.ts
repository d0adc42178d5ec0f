import type { Recipe } from '../../document/document.ts';
import { resultShape } from '../../document/edits/layout.ts';
import { targetOf } from '../../document/edits/target.ts';
import { readReference, referenceOf } from '../../document/steps/reference.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { errorDb } from '../../dsp/metrics/error.ts';
import { loudnessLufs } from '../../dsp/metrics/loudness.ts';
import { excerptReader, type Sound, type SoundReader, type Span } from '../../dsp/sound.ts';
import { analyseFrames } from '../../dsp/transform/analyse-frames.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { framesTouching, samplesUnder } from '../../dsp/transform/grid.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import type { VariantRendering } from '../variants/measure.ts';
import { phaseMapOf } from '../variants/phase-map.ts';
import { assignmentOf, type Assignment } from './own-algorithm.ts';

/** A span of a document, as Compare gives it to each variant. */
interface Subject {
  source: SoundReader;
  recipe: Recipe;
  span: Span;
}

/** Visits each channel's edited magnitudes, which are what Compare's other variants aim at. */
function mapTargets<Value>(
  { source, recipe, span }: Subject,
  transform: Transform,
  visit: (rows: Float32Array[], channel: number) => Value,
): Value[] {
  const { kernels, grid } = transform;
  const frames = framesTouching(grid, span);
  const reference = referenceOf(source, recipe);
  const input = readReference(kernels, source, reference, frames);
  return Array.from({ length: source.channelCount }, (_, channel) =>
    kernels.scoped(() => {
      const { magnitudes } = targetOf(transform, input, reference.recipe.edits, channel, frames);
      return visit(magnitudes.rows, channel);
    }),
  );
}

/** One for each channel. */
export function assignVariant(subject: Subject, kernels: Kernels): Assignment[] {
  const { source, recipe, span } = subject;
  const transform = createTransform(kernels, recipe.settings);
  const { windowLength, cyclesPerBin, isHexagonal } = transform.grid;
  const isPlain = windowLength * cyclesPerBin === 1 && Number.isInteger(Math.log2(windowLength));
  if (!isPlain || isHexagonal) {
    throw new InputError('Your algorithm needs a plain STFT whose size is a power of two.');
  }
  return mapTargets(subject, transform, (rows) =>
    assignmentOf(transform, rows, span, source.sampleRate),
  );
}

/** The figures that Compare shows of the samples that came back. */
export function markVariant(
  { result, seconds, ...subject }: Subject & { result: Sound; seconds: number },
  kernels: Kernels,
): VariantRendering {
  const { source, recipe, span } = subject;
  const transform = createTransform(kernels, recipe.settings);
  const { grid } = transform;
  const frames = framesTouching(grid, span);
  const excerpt = { ...result, start: span.start };
  const [magnitude, silence] = [0, 1].map(() => kernels.allocate(grid.stride));
  const sums = Array.from({ length: frames.end - frames.start }, () => ({
    squaredError: 0,
    energy: 0,
  }));

  // A frame that reaches past a cut end of the span holds sound that no result can have.
  const { length } = resultShape(source, recipe.edits);
  function isCut(frame: number): boolean {
    const { start, end } = samplesUnder(grid, { start: frame, end: frame + 1 });
    return (span.start > 0 && start < span.start) || (span.end < length && end > span.end);
  }

  mapTargets(subject, transform, (rows, channel) => {
    analyseFrames(transform, excerptReader(excerpt), channel, frames).forEach((spectrum, row) => {
      if (isCut(frames.start + row)) return;
      kernels.magnitude(spectrum, magnitude);
      sums[row].squaredError += kernels.squaredDistance(rows[row], magnitude);
      sums[row].energy += kernels.squaredDistance(rows[row], silence);
    });
  });
  const total = sums.reduce((a, b) => ({
    squaredError: a.squaredError + b.squaredError,
    energy: a.energy + b.energy,
  }));
  const centred = sums.filter((_, row) => {
    const centre = (frames.start + row) * grid.hop;
    return centre >= span.start && centre <= span.end;
  });
  return {
    sound: result,
    errorDb: errorDb(total),
    frameErrorsDb: Float32Array.from(centred, (own) => errorDb(own) ?? NaN),
    seconds,
    loudnessLufs: loudnessLufs(result),
    phaseMap: phaseMapOf(kernels, source, recipe, excerpt),
  };
}
