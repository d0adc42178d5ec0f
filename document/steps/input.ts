import type { SoundReader, SoundShape, Span } from '../../dsp/sound.ts';
import { intersect } from '../../dsp/spans.ts';
import { isPiece, SOURCE, type Piece, type Stage } from './piece.ts';
import type { Fragment, Track } from './track.ts';

/** Samples that have been computed, or where the source has them, or neither for silence. */
type Run = Span & { samples?: Float32Array; source?: { channel: number; shift: number } };

/** Part of a stage, as plain data that can go to another thread. */
export interface Input extends SoundShape {
  id: string;
  /** By channel. Null stands for the source itself, which every thread can read. */
  runs: Run[][] | null;
}

/** A view of a fragment's samples among those of its piece. */
export function samplesOf(fragment: Fragment, piece: Piece, all: Float32Array[]): Float32Array {
  const first = fragment.start + fragment.shift - piece.span.start;
  const samples = all[piece.channels.indexOf(fragment.channel)];
  return samples.subarray(first, first + fragment.end - fragment.start);
}

/** Gathers what some tracks of a stage refer to. It holds copies, which the caller may give away. */
export function gatherInput(
  stage: Stage,
  tracks: readonly Track[],
  computed: (piece: Piece) => Float32Array[],
): Input {
  const runOf = (fragment: Fragment): Run => {
    const { origin, channel, shift, start, end } = fragment;
    if (!isPiece(origin))
      return { start, end, source: origin === SOURCE ? { channel, shift } : undefined };
    return { start, end, samples: samplesOf(fragment, origin, computed(origin)).slice() };
  };
  const runs = stage.depth === 0 ? null : tracks.map((track) => track.map(runOf));
  return { ...stage.shape, id: stage.key, runs };
}

/** Reading what was not gathered is a fault of the step, which would otherwise pass as silence. */
export function inputReader(source: SoundReader, { runs, ...shape }: Input): SoundReader {
  if (!runs) return { ...source, id: shape.id };
  return {
    ...shape,
    attachments: source.attachments,
    read(channel, start, out) {
      const wanted = intersect({ start, end: start + out.length }, { start: 0, end: shape.length });
      let missing = wanted.end - wanted.start;
      out.fill(0);
      for (const run of runs[channel]) {
        const { start: from, end: to } = intersect(run, wanted);
        if (from >= to) continue;
        const part = out.subarray(from - start, to - start);
        if (run.samples) part.set(run.samples.subarray(from - run.start, to - run.start));
        if (run.source) source.read(run.source.channel, from + run.source.shift, part);
        missing -= to - from;
      }
      if (missing > 0) {
        throw new Error(
          `A step read samples ${wanted.start} to ${wanted.end} without naming them.`,
        );
      }
    },
  };
}
