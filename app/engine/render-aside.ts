import { checkDocument } from '../../document/check-document.ts';
import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { planRender } from '../../document/steps/render-job.ts';
import { sinkInto } from '../../document/steps/output.ts';
import { runSideBySide } from '../../document/steps/schedule.ts';
import { silenceOf, type Sound, type Span } from '../../dsp/sound.ts';
import { computePiece, pieceCache } from './pieces.ts';
import { sourceReader } from './plans.ts';
import { blockPool } from './pools.ts';

/**
 * Renders any document, or a span of its result, in the workers. It shares their cache, and leaves
 * what the page shows and plays alone.
 */
export async function renderAside(
  document: SoundDocument,
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
  span?: Span,
): Promise<Sound> {
  checkDocument(document);
  signal.throwIfAborted();
  const shape = shapeOfResult(document);
  const sound = silenceOf(span ? { ...shape, length: span.end - span.start } : shape);
  const sink = sinkInto(sound.channels, span);
  const { schedule } = planRender(sourceReader(document), document, sink, {
    span,
    cache: pieceCache,
  });
  await runSideBySide(
    schedule,
    blockPool.size,
    (task, piece) => computePiece(document, piece, task, signal),
    () => onProgress?.(schedule.progress()),
  );
  return sound;
}
