import { shapeOf, type Sound, type SoundShape } from '../dsp/sound.ts';
import type { PreciseSound } from '../formats/audio/depth.ts';
import type { SoundDocument } from './document.ts';
import { activeEdits, isTimeline, kindOf, type Edit } from './edits/edit.ts';
import { shapeAfter } from './edits/layout.ts';

/** Samples `start` to `end` of a sound, which lay `shift` samples later in the source. */
interface Run {
  start: number;
  end: number;
  shift: number;
}

/**
 * A result in which every sample that no edit changed has its value in `exact`, the source's
 * channels before they were rounded to 32-bit floats. A sample counts as unchanged if it equals the
 * rounded one that it came from, so a mistake could only move it by less than that rounding.
 */
export function withExactSamples(
  result: Sound,
  { source, edits }: SoundDocument,
  exact: Float64Array[],
): PreciseSound {
  const runs = runsFromSource(shapeOf(source), edits);
  const channels = result.channels.map((rounded, channel) => {
    const samples = new Float64Array(rounded);
    for (const { start, end, shift } of runs) {
      for (let i = start; i < Math.min(end, samples.length); i++) {
        const original = exact[channel][i + shift];
        if (Math.fround(original) === rounded[i]) samples[i] = original;
      }
    }
    return samples;
  });
  return { sampleRate: result.sampleRate, channels };
}

function runsFromSource(source: SoundShape, edits: readonly Edit[]): Run[] {
  let shape = source;
  let runs: Run[] = [{ start: 0, end: source.length, shift: 0 }];
  for (const edit of activeEdits(edits)) {
    if (isTimeline(edit)) {
      const moved: Run[] = [];
      let at = 0;
      for (const part of kindOf(edit).parts(edit, shape)) {
        if (part.from === 'input') {
          const offset = part.start - at;
          for (const run of runs) {
            const start = Math.max(run.start - offset, at);
            const end = Math.min(run.end - offset, at + part.length);
            if (start < end) moved.push({ start, end, shift: run.shift + offset });
          }
        }
        at += part.length;
      }
      runs = moved;
    }
    shape = shapeAfter(shape, edit);
  }
  return runs;
}
