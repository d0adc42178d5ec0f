import { checkDocument } from '../../document/check-document.ts';
import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { silenceOf, type Sound } from '../../dsp/sound.ts';
import { blockPool } from './pools.ts';
import { ResultBlocks } from './result-blocks.ts';
import { Scheduler } from './scheduler.ts';

/** Rebuilds any document in the workers, and leaves what the page shows and plays alone. */
export function renderAside(
  document: SoundDocument,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<Sound> {
  checkDocument(document);
  const sound = silenceOf(shapeOfResult(document));
  const result = new ResultBlocks(sound, document);

  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const scheduler = new Scheduler(result, blockPool, { focus: () => [], onWritten, onFailure });
    function onWritten(): void {
      onProgress(scheduler.progress());
      if (result.fronts().length === 0) resolve(sound);
      else scheduler.advance();
    }
    function onFailure(reason: unknown): void {
      scheduler.stop();
      reject(reason);
    }
    signal.addEventListener('abort', () => onFailure(signal.reason), { once: true });
    scheduler.advance();
  });
}
