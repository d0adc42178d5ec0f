import { uniform } from '../../dsp/random.ts';
import { readerOf, type SoundReader, type SoundShape } from '../../dsp/sound.ts';
import { isFloat, type PreciseReader } from '../../formats/audio/depth.ts';
import { isLossy } from '../../formats/audio/export-formats.ts';
import { activeEdits, isTimeline, kindOf, type Edit } from '../edits/edit.ts';
import { shapeAfter } from '../edits/layout.ts';
import type { ExportRequest } from './export-file.ts';

/** Samples `start` to `end` of a sound, which lay `shift` samples later in the source. */
interface Run {
  start: number;
  end: number;
  shift: number;
}

/**
 * The samples that go into a file. Where the file's depth holds the source's, each one that no edit
 * changed has its first value, with no dither. A sample counts as unchanged if it equals the rounded
 * one that it came from, so a mistake could only move it by less than that rounding.
 */
export function samplesToWrite(sound: SoundReader, request: ExportRequest): PreciseReader {
  const { document, span, encoding, exact, gain = 1 } = request;
  const source = readerOf(document.source);
  const own = document.metadata?.depth;
  const isDithered = encoding.dither && !isLossy(encoding.container) && !isFloat(encoding.bits);
  const step = isDithered ? 2 ** (1 - parseInt(encoding.bits)) : 0;
  const fitsWhole = own !== undefined && !isFloat(own) && parseInt(own) <= parseInt(encoding.bits);
  const restores =
    gain === 1 && sound.sampleRate === source.sampleRate && (isDithered ? fitsWhole : exact);
  const runs = restores ? runsFromSource(source, document.edits) : [];

  function restore(channel: number, first: number, rounded: Float32Array, out: Float64Array): void {
    for (const { shift, ...run } of runs) {
      const [start, end] = [Math.max(run.start, first), Math.min(run.end, first + out.length)];
      if (start >= end) continue;
      const original = exact ? new Float64Array(end - start) : new Float32Array(end - start);
      if (original instanceof Float32Array) source.read(channel, start + shift, original);
      else exact?.read(channel, start + shift, original);
      for (let i = 0, at = start - first; i < original.length; i++, at++) {
        if (Math.fround(original[i]) === rounded[at]) out[at] = original[i];
      }
    }
  }

  let buffer = new Float32Array();
  return {
    sampleRate: sound.sampleRate,
    channelCount: sound.channelCount,
    length: sound.length,
    read(channel, start, out) {
      if (buffer.length !== out.length) buffer = new Float32Array(out.length);
      sound.read(channel, start, buffer);
      out.set(buffer);
      if (gain !== 1) for (let i = 0; i < out.length; i++) out[i] *= gain;
      if (isDithered) addDither(out, channel, start, step);
      restore(channel, span.start + start, buffer, out);
    },
  };
}

/**
 * Triangular noise of up to one step each way makes the mean and the power of the rounding error
 * independent of the sound (Lipshitz, Wannamaker and Vanderkooy 1992). Each place has its own
 * numbers, so a file is the same however it is read.
 */
function addDither(samples: Float64Array, channel: number, start: number, step: number): void {
  for (let i = 0; i < samples.length; i++) {
    samples[i] += step * (uniform(2 * channel, start + i) - uniform(2 * channel + 1, start + i));
  }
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
