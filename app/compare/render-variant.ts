import { checkDocument } from '../../document/check-document.ts';
import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { arrayAmong } from '../../document/edits/array.ts';
import { isRepair, type Settings } from '../../document/settings.ts';
import type { Span } from '../../dsp/sound.ts';
import { transformOf } from '../../dsp/transform/settings.ts';
import type { VariantRendering, VariantTask } from '../../experiments/variants/measure.ts';
import { blockPool } from '../engine/pools.ts';
import { storeSources } from '../engine/store-sound.ts';

interface RenderOptions {
  /** The samples of the result that are wanted; all, if left out. */
  span?: Span;
  layer?: VariantTask['layer'];
  onProgress?(fraction: number): void;
}

/**
 * Variants are compared in Lab, since Repair would keep the phase that they differ in. An array
 * holds the magnitudes of one transform only, so every variant of it takes that one.
 */
export function settingsFor(document: SoundDocument, wanted: Settings): Settings {
  const settings: Settings = isRepair(wanted) ? { ...wanted, rebuild: 'everywhere' } : wanted;
  return arrayAmong(document.edits) ? { ...settings, ...transformOf(document.settings) } : settings;
}

/**
 * Rebuilds a document under other settings, and measures the result. `seconds` is fairest when
 * calls come one after another.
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
  const source = await storeSources(document);
  return blockPool.run(
    { name: 'variant', source, task: { recipe, span, layer } },
    signal,
    onProgress,
  );
}
