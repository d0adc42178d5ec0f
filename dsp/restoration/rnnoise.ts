import type { Rnnoise } from '@shiguredo/rnnoise-wasm';
import { InputError } from '../input-error.ts';
import { resampled } from '../resample.ts';
import { readPadded, type SoundReader, type Span } from '../sound.ts';

/** RNNoise (Valin 2018) knows this rate alone, and takes samples on the scale of 16 bits. */
const RATE = 48_000;
const FULL_SCALE = 32_768;
const FRAME = 480;
/** It answers two frames late. */
const DELAY = 2 * FRAME;
/** The network hears this much before a span, so that it knows the noise by then. */
export const WARM_UP_SECONDS = 1.5;
/** More than the resampler reads, there and back. */
export const RESAMPLING_SECONDS = 0.1;

let network: Rnnoise | undefined;
let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  const { Rnnoise } = await import('@shiguredo/rnnoise-wasm');
  // Its build refuses to start outside a browser, though it needs nothing of one.
  const scope = globalThis as { WorkerGlobalScope?: unknown };
  const isLacking = scope.WorkerGlobalScope === undefined;
  if (isLacking) scope.WorkerGlobalScope = Object;
  const started = Rnnoise.load();
  if (isLacking) delete scope.WorkerGlobalScope;
  network = await started;
}

/** Fetches the network, 5 MB, the first time. */
export function loadRnnoise(): Promise<void> {
  loading ??= load().catch((thrown) => {
    loading = undefined;
    throw thrown;
  });
  return loading;
}

/** Runs the network over some frames of a sound at its own rate, in time with the input. */
function throughNetwork(sound: SoundReader, channel: number, { start, end }: Span): Float32Array {
  if (!network)
    throw new InputError('Denoise voice has not been loaded. Await prepare(edits) first.');
  const samples = new Float32Array(FRAME * Math.ceil((end - start + DELAY) / FRAME));
  sound.read(channel, start, samples);
  const state = network.createDenoiseState();
  for (let at = 0; at < samples.length; at += FRAME) {
    const frame = samples.subarray(at, at + FRAME).map((sample) => sample * FULL_SCALE);
    state.processFrame(frame);
    samples.set(
      frame.map((sample) => sample / FULL_SCALE),
      at,
    );
  }
  state.destroy();
  return samples.subarray(DELAY);
}

/**
 * The voice alone in a span of one channel, at any sample rate and with no delay. The network starts
 * listening some time before `from`, which is not after the span's start by more than a moment.
 */
export function voiceIn(
  input: SoundReader,
  channel: number,
  span: Span,
  from: number,
): Float32Array {
  const speed = input.sampleRate / RATE;
  const first = FRAME * Math.floor((from / speed - WARM_UP_SECONDS * RATE) / FRAME);
  const start = Math.max(first, -FRAME);
  const end = Math.ceil(span.end / speed + (RESAMPLING_SECONDS * RATE) / 4);
  const voice = throughNetwork(resampled(input, speed), channel, { start, end });
  const atNetworkRate: SoundReader = {
    sampleRate: RATE,
    channelCount: 1,
    length: end,
    read: (_, at, out) => readPadded(voice, at - start, out),
  };
  const out = new Float32Array(span.end - span.start);
  resampled(atNetworkRate, 1 / speed).read(0, span.start, out);
  return out;
}
