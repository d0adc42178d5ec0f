import { readerOfLane, type Lane } from '../../document/pictures/lane.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import { onSamplesChanged } from '../engine/rebuild.ts';
import type { Viewport } from '../pictures/view.ts';
import { Envelope } from './envelope.ts';
import { useTraces } from './traces.ts';

/** The result covers the original, so what an edit took away stands out. */
export const TRACE_COLOURS = { original: '#f2a65a', result: '#8fdcff' } as const;
export type TraceName = keyof typeof TRACE_COLOURS;
export const TRACE_NAMES = Object.keys(TRACE_COLOURS) as TraceName[];

/** About 10 ms of work for each drawing, while a long sound is first measured. */
const SAMPLE_BUDGET = 2 ** 21;
const LEAST_FULL_HEIGHT = 2 ** -15;
/** Samples that lie further apart than this many pixels are joined by lines, or marked by dots. */
const LINES_PX = 0.5;
const DOTS_PX = 6;

type Context = CanvasRenderingContext2D;

/** One channel of one trace, measured and ready to be drawn at any height. */
interface Trace {
  peak: number;
  isComplete: boolean;
  draw(context: Context, yOf: (value: number) => number): void;
}

const envelopes = new WeakMap<SoundReader, Map<Lane, Envelope>>();

onSamplesChanged((span) => {
  const { result } = useTraces.getState();
  if (result) envelopes.get(result)?.forEach((envelope) => envelope.invalidate(span));
});

function envelopesOf(sound: SoundReader, lane: Lane): Envelope[] {
  const known = envelopes.get(sound) ?? new Map<Lane, Envelope>();
  envelopes.set(sound, known);
  const parts = lane === null ? [...Array(sound.channelCount).keys()] : [lane];
  return parts.map((part) => {
    const envelope = known.get(part) ?? new Envelope(readerOfLane(sound, part));
    known.set(part, envelope);
    return envelope;
  });
}

function outlineTrace(envelope: Envelope, span: Span, width: number, budget: number): Trace {
  const { lows, highs, isComplete } = envelope.extremes(span, width, budget);
  return {
    peak: Math.max(...highs, -Math.min(...lows)),
    isComplete,
    draw(context, yOf) {
      for (let x = 0; x < width; x++) {
        if (lows[x] > highs[x]) continue;
        const top = Math.floor(yOf(highs[x]));
        context.fillRect(x, top, 1, Math.floor(yOf(lows[x])) + 1 - top);
      }
    },
  };
}

function sampleTrace(envelope: Envelope, span: Span, width: number, ratio: number): Trace {
  const start = Math.floor(span.start);
  const samples = envelope.samples({ start, end: Math.ceil(span.end) + 1 });
  const step = width / (span.end - span.start);
  const xOf = (index: number): number => (start + index - span.start) * step;
  return {
    peak: Math.max(...samples.map(Math.abs)),
    isComplete: true,
    draw(context, yOf) {
      context.beginPath();
      samples.forEach((sample, index) => context.lineTo(xOf(index), yOf(sample)));
      context.stroke();
      if (step < DOTS_PX * ratio) return;
      samples.forEach((sample, index) => {
        context.beginPath();
        context.arc(xOf(index), yOf(sample), 2.5 * ratio, 0, 2 * Math.PI);
        context.fill();
      });
    },
  };
}

/** The traces that lie on the result's time axis. A stretched sound's original does not. */
export function alignedTraces(): [TraceName, SoundReader][] {
  const traces = useTraces.getState();
  return TRACE_NAMES.flatMap((name) => {
    const sound = name === 'original' && traces.stretch !== 1 ? null : traces[name];
    return sound ? [[name, sound] as [TraceName, SoundReader]] : [];
  });
}

export interface DrawnWaveform {
  /** The sample value at the top of each lane: the first power of two over the peak in view. */
  fullHeight: number;
  /** False while there is more to measure, which drawing again does. */
  isComplete: boolean;
}

/** Draws the lanes one under the other. `ratio` is the canvas's pixels for each CSS pixel. */
export function drawWaveform(
  context: Context,
  { startSeconds, endSeconds }: Viewport,
  lanes: Lane[],
  ratio: number,
): DrawnWaveform {
  const { width, height } = context.canvas;
  const parts = lanes.flatMap((lane, order) =>
    alignedTraces().flatMap(([name, sound]) => {
      const span = { start: startSeconds * sound.sampleRate, end: endSeconds * sound.sampleRate };
      return envelopesOf(sound, lane).map((envelope) => ({ order, name, span, envelope }));
    }),
  );
  const traces = parts.map(({ span, envelope }) =>
    width / (span.end - span.start) > LINES_PX
      ? sampleTrace(envelope, span, width, ratio)
      : outlineTrace(envelope, span, width, SAMPLE_BUDGET / parts.length),
  );
  const peak = Math.max(LEAST_FULL_HEIGHT, ...traces.map((trace) => trace.peak));
  const fullHeight = 2 ** Math.ceil(Math.log2(peak));
  const half = height / lanes.length / 2;

  context.clearRect(0, 0, width, height);
  context.fillStyle = '#ffffff30';
  lanes.forEach((_, order) => context.fillRect(0, Math.floor((2 * order + 1) * half), width, 1));
  context.lineWidth = 1.25 * ratio;
  context.lineJoin = 'round';
  parts.forEach(({ order, name }, index) => {
    context.fillStyle = context.strokeStyle = TRACE_COLOURS[name];
    const reach = half - 3 * ratio;
    traces[index].draw(context, (value) => (2 * order + 1) * half - (reach * value) / fullHeight);
  });
  return { fullHeight, isComplete: traces.every(({ isComplete }) => isComplete) };
}
