import { overlaps, type SoundReader, type Span } from '../../sound.ts';
import { findClicks } from './find-clicks.ts';
import { mendClicks, TAIL } from './mend-clicks.ts';
import { BLOCKS_PER_MODEL, BORDER_BLOCKS, NEIGHBOUR_BLOCKS, scalesAt } from './scales.ts';

interface Click extends Span {
  /** The largest of the values that it has added. */
  peak: number;
}

/** Positions count from `origin`. `x` is `damaged` with the clicks roughly taken out. */
interface Search {
  origin: number;
  damaged: Float32Array;
  x: Float64Array;
  wanted: Span;
  clicks: Span[];
}

/** Blocks count from the start of the sound, so a click is judged alike whatever span is asked. */
function search(input: SoundReader, channel: number, span: Span, thresholdDb: number): Search {
  const { block } = scalesAt(input.sampleRate);
  const stride = BLOCKS_PER_MODEL * block;
  const margin = (BORDER_BLOCKS + NEIGHBOUR_BLOCKS) * block;
  const origin = Math.floor(span.start / stride) * stride - margin;
  const damaged = new Float32Array(Math.ceil(span.end / stride) * stride + margin - origin);
  input.read(channel, origin, damaged);
  const x = new Float64Array(damaged);
  const wanted = { start: span.start - origin, end: span.end - origin };
  return { origin, damaged, x, wanted, clicks: findClicks(x, input.sampleRate, thresholdDb) };
}

/** The clicks that start in a span. A higher `thresholdDb` asks for more evidence. */
export function clicksIn(
  input: SoundReader,
  channel: number,
  span: Span,
  thresholdDb = 0,
): Click[] {
  const { origin, damaged, x, clicks } = search(input, channel, span, thresholdDb);
  return clicks
    .map(({ start, end }) => {
      let peak = 0;
      for (let n = start; n < end; n++) peak = Math.max(peak, Math.abs(damaged[n] - x[n]));
      return {
        start: Math.max(origin + start, 0),
        end: Math.min(origin + end, input.length),
        peak,
      };
    })
    .filter(({ start, end }) => start >= span.start && start < span.end && start < end);
}

/** The samples of a span without their clicks. All others keep their bits. */
export function declicked(
  input: SoundReader,
  channel: number,
  span: Span,
  thresholdDb = 0,
): Float32Array {
  const { damaged, x, wanted, clicks } = search(input, channel, span, thresholdDb);
  const own = clicks.filter(({ start, end }) => overlaps({ start, end: end + TAIL }, wanted));
  mendClicks(x, damaged, own, input.sampleRate);
  return new Float32Array(x.subarray(wanted.start, wanted.end));
}
