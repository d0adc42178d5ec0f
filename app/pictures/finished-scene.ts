import type { Layer } from '../../document/pictures/tile.ts';
import type { ViewState } from '../stores/view-state.ts';
import { useDocumentTiles, type Shown } from './document-tiles.ts';
import type { Scene } from './renderer.ts';
import { TileCache } from './tile-cache.ts';
import { addressesInView, layOutPatches } from './tile-layout.ts';
import type { Size } from './view.ts';

/** A view of the open document at any size, once every tile of it is up to date. */
export async function finishedScene(
  content: ViewState & { layer: Layer },
  { width, height }: Size,
  signal: AbortSignal,
): Promise<Scene> {
  signal.throwIfAborted();
  const shownNow = (): Shown | undefined =>
    useDocumentTiles.getState().shownIn?.(content, content.layer);
  const subject = shownNow()?.source.subject;
  let finish: () => void;
  let fail: (reason: unknown) => void;
  const finished = new Promise<void>((resolve, reject) => ([finish, fail] = [resolve, reject]));
  const cache: TileCache = new TileCache(
    () => cache.complete && finish(),
    (thrown) => fail(thrown),
  );

  const follow = (): void => {
    const shown = shownNow();
    if (!shown || shown.source.subject !== subject)
      return fail(new Error('Another sound was opened.'));
    const { source, layer, channel } = shown;
    cache.want(source, addressesInView(content, width, source.geometry, { layer, channel }));
    if (cache.complete) finish();
  };
  const unsubscribe = useDocumentTiles.subscribe(follow);
  signal.addEventListener('abort', () => fail(signal.reason), { once: true });
  try {
    follow();
    await finished;
    return {
      ...content,
      width,
      height,
      patches: layOutPatches(cache, content, width, ({ tile }) => tile),
    };
  } finally {
    unsubscribe();
    cache.clear();
  }
}
