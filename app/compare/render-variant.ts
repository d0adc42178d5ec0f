import { shapeOfResult, type SoundDocument } from '../../dsp/document.ts';
import { arrayAmong } from '../../dsp/edits/array.ts';
import { checkDocument } from '../../dsp/render.ts';
import type { Settings } from '../../dsp/settings.ts';
import type { Span } from '../../dsp/sound.ts';
import type { VariantRendering, VariantTask } from '../../dsp/variants/measure.ts';
import type { VariantReply, VariantRequest } from '../../workers/variant-messages.ts';
import { storeSources } from '../engine/store-sound.ts';

interface RenderOptions {
  /** The samples of the result that are wanted; all, if left out. */
  span?: Span;
  layer?: VariantTask['layer'];
  onProgress?(fraction: number): void;
}

/** The workers' memory is given back after this long without work. */
const IDLE_MILLISECONDS = 10_000;

const idleWorkers: Worker[] = [];
let idleTimer: ReturnType<typeof setTimeout> | undefined;

/** An array holds the magnitudes of one transform only, so every variant of it takes that one. */
export function settingsFor(document: SoundDocument, settings: Settings): Settings {
  const { window, fftSize, hop, gabor } = document.settings;
  return arrayAmong(document.edits) ? { ...settings, window, fftSize, hop, gabor } : settings;
}

/**
 * Rebuilds a document under other settings, and measures the result. Each call has a worker to
 * itself and starts at once, so `seconds` is fairest when calls come one after another.
 */
export async function renderVariant(
  document: SoundDocument,
  settings: Settings,
  signal: AbortSignal,
  { span, layer, onProgress }: RenderOptions = {},
): Promise<VariantRendering> {
  const recipe = { settings: settingsFor(document, settings), edits: document.edits };
  checkDocument({ ...document, ...recipe });
  span ??= { start: 0, end: shapeOfResult(document).length };
  const request: VariantRequest = {
    source: await storeSources(document),
    task: { recipe, span, layer },
  };
  signal.throwIfAborted();

  const worker =
    idleWorkers.pop() ??
    new Worker(new URL('../../workers/variant-worker.ts', import.meta.url), { type: 'module' });
  return new Promise((resolve, reject) => {
    const onAbort = (): void => fail(signal.reason);
    function fail(reason: unknown): void {
      signal.removeEventListener('abort', onAbort);
      worker.terminate();
      reject(reason);
    }
    worker.onmessage = ({ data: reply }: MessageEvent<VariantReply>) => {
      if (reply.type === 'progress') return onProgress?.(reply.fraction);
      if (reply.type === 'failed') return fail(new Error(reply.message));
      signal.removeEventListener('abort', onAbort);
      rest(worker);
      resolve(reply.rendering);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      fail(new Error(`A worker crashed (${event.message ?? 'it did not load'}).`));
    };
    signal.addEventListener('abort', onAbort);
    worker.postMessage(request);
  });
}

function rest(worker: Worker): void {
  worker.onmessage = worker.onerror = null;
  idleWorkers.push(worker);
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    for (const idle of idleWorkers.splice(0)) idle.terminate();
  }, IDLE_MILLISECONDS);
}
