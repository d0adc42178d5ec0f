/*
 * A student's code runs behind three walls:
 *
 *   - a frame with an opaque origin, which shares no storage and no DOM with the page;
 *   - that frame's Content-Security-Policy, which allows no request;
 *   - a worker within it, which has no DOM, cannot navigate, and ends when the frame is removed.
 *
 * The frame is made from text, so it needs no headers and no address on the host.
 */

import type { Assignment } from '../../../experiments/lessons/own-algorithm.ts';
import frameSource from './frame.html?raw';
import { RUNTIME, type SandboxRequest } from './runtime.ts';

const MOST_CHARACTERS = 2000;
/** 120 dB over full scale. Sums of the squares of larger samples would overflow. */
const LARGEST_SAMPLE = 1e6;

/** A fault of the student's code. */
export class CodeError extends Error {
  constructor(
    message: string,
    readonly line: number | null = null,
  ) {
    super(line === null ? message : `Line ${line}: ${message}`);
  }
}

export interface Answer {
  samples: Float32Array;
  stftCalls: number;
  seconds: number;
}

const textOf = (value: unknown): string =>
  typeof value === 'string' ? value.slice(0, MOST_CHARACTERS) : '';
const amountOf = (value: unknown): number =>
  typeof value === 'number' && Number.isFinite(value) ? Math.max(value, 0) : 0;

/** The code can send any message that it likes, so nothing in one is taken on trust. */
function answerIn(message: Record<string, unknown>, { length }: Assignment): Answer | CodeError {
  const { kind, samples, line } = message;
  if (kind === 'failed') return new CodeError(textOf(message.message), amountOf(line) || null);
  if (!(samples instanceof Float32Array) || samples.length !== length) {
    return new CodeError('The code sent a message that is no answer. Return the samples instead.');
  }
  const bad = samples.findIndex((sample) => !(Math.abs(sample) <= LARGEST_SAMPLE));
  if (bad >= 0) {
    return new CodeError(
      `Sample ${bad} of the result is ${samples[bad]}. Look for a division by zero or a runaway sum.`,
    );
  }
  return { samples, stftCalls: amountOf(message.stftCalls), seconds: amountOf(message.seconds) };
}

/** Runs the code's `retrieve` on one assignment. Aborting stops it wherever it is. */
export async function runInSandbox(
  request: SandboxRequest,
  signal: AbortSignal,
  onLog?: (text: string) => void,
): Promise<Answer> {
  signal.throwIfAborted();
  const frame = document.createElement('iframe');
  const { port1: port, port2: farPort } = new MessageChannel();
  const ended = new AbortController();
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.hidden = true;
  frame.srcdoc = frameSource;
  // An opaque origin has no name to address it by.
  frame.onload = () =>
    frame.contentWindow?.postMessage({ runtime: RUNTIME, request }, '*', [farPort]);
  try {
    return await new Promise<Answer>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason), { signal: ended.signal });
      port.onmessage = ({ data }) => {
        if (data?.kind === 'log') return onLog?.(textOf(data.text));
        const answer = answerIn(Object(data), request.assignment);
        if (answer instanceof CodeError) reject(answer);
        else resolve(answer);
      };
      document.body.append(frame);
    });
  } finally {
    ended.abort();
    port.close();
    frame.remove();
  }
}
