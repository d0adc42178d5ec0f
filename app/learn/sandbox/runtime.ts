import type FFT from 'fft.js';
import fftSource from 'fft.js/lib/fft.js?raw';
import type { Assignment } from '../../../experiments/lessons/own-algorithm.ts';
import { createStudentApi } from '../../../experiments/lessons/student-api.ts';

export interface SandboxRequest {
  code: string;
  assignment: Assignment;
}

/** What `serve` uses of a worker's global scope. */
interface Scope {
  onmessage: ((event: MessageEvent<SandboxRequest>) => void) | null;
  onerror:
    ((message: string, file: string, line: number, _: number, error: unknown) => true) | null;
  onunhandledrejection: ((event: PromiseRejectionEvent) => void) | null;
  postMessage(message: unknown): void;
  importScripts(address: string): void;
  answer?: unknown;
}

/** Runs in the sandbox's worker. It travels there as text, so it uses no name from outside. */
function serve(scope: Scope, createApi: typeof createStudentApi, Fft: typeof FFT): void {
  const MOST_LINES = 200;
  const MOST_VALUES = 8;
  const post = scope.postMessage.bind(scope);
  const addressOf = (script: string): string =>
    URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));

  function describe(value: unknown): string {
    if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
    if (Array.isArray(value) || value instanceof Float32Array || value instanceof Float64Array) {
      const first = Array.from(value.slice(0, MOST_VALUES), String).join(', ');
      return `[${first}${value.length > MOST_VALUES ? `, … ${value.length} in all` : ''}]`;
    }
    const shown = (part: unknown): string =>
      ArrayBuffer.isView(part) ? describe(part) : `${part}`;
    return `{${Object.entries(value).map(([key, part]) => ` ${key}: ${shown(part)}`)} }`;
  }

  let lines = 0;
  function log(...values: unknown[]): void {
    if (++lines > MOST_LINES + 1) return;
    const text =
      lines > MOST_LINES ? 'Further lines are left out.' : values.map(describe).join(' ');
    post({ kind: 'log', text });
  }

  scope.onmessage = ({ data: { code, assignment } }) => {
    scope.onmessage = null;
    const api = createApi(assignment, Fft);
    const address = addressOf(code);
    Object.assign(scope, api.globals);
    Object.assign(console, { log, info: log, warn: log, error: log, debug: log });

    /** An error within the API belongs to the line of the code that called it. */
    function fail(thrown: unknown, line?: number): void {
      const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
      const inStack = parseInt(stack.split(`${address}:`)[1]);
      post({ kind: 'failed', message: describe(thrown), line: inStack || line });
    }
    scope.onerror = (message, file, line, _, error) => {
      fail(error ?? message, file === address ? line : undefined);
      return true;
    };
    scope.onunhandledrejection = (event) => {
      event.preventDefault();
      fail(event.reason);
    };

    // Nothing is caught here, since only an uncaught syntax error tells its line.
    const started = performance.now();
    scope.importScripts(address);
    // A top-level `const` is no property of the scope, but another script sees it.
    scope.importScripts(addressOf('self.answer = typeof retrieve === "function" && retrieve;'));
    if (typeof scope.answer !== 'function') throw new Error('Define a function retrieve(s).');
    void Promise.resolve(scope.answer(assignment.magnitudes)).then((returned) => {
      const seconds = (performance.now() - started) / 1000;
      post({ kind: 'done', samples: api.checked(returned), stftCalls: api.stftCalls(), seconds });
    });
  };
}

/** The whole script of the sandbox's worker. */
export const RUNTIME = `(() => {
  const module = {};
  ${fftSource};
  (${serve})(self, ${createStudentApi}, module.exports);
})();`;
