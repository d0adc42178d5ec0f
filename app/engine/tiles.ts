import type { Recipe, SoundDocument } from '../../document/document.ts';
import { isSpectral, kindOf } from '../../document/edits/edit.ts';
import { framesOfTile } from '../../document/pictures/compute-tile.ts';
import { showsResult, type Tile, type TileAddress } from '../../document/pictures/tile.ts';
import { excerptOf, type Span } from '../../dsp/sound.ts';
import { gridOf, samplesUnder } from '../../dsp/transform/grid.ts';
import type { Settings } from '../../document/settings.ts';
import { buffersOf } from '../../workers/messages.ts';
import { useDocument } from '../stores/document.ts';
import { tilePool } from './pools.ts';
import { afterPreview, aheadOfBlocks, currentResult } from './rebuild.ts';
import { editStamp, idOf, recipeFor } from './stamps.ts';
import { storeSources } from './store-sound.ts';

/** From this level on, a view spans many blocks, and the chain passes through it step by step. */
const WIDE_LEVEL = 3;

/** Every block that arrives has all tiles in view stamped again, mostly under the same document. */
const targetStamps = new WeakMap<SoundDocument, Map<string, string>>();

/** The original takes no edit but a stretch or shift, which lines it up with the other pane. */
function recipeOfTile(document: SoundDocument, address: TileAddress): Recipe {
  const { settings, edits } = recipeFor(document, address.channel, framesOfTile(address));
  const isOriginal = address.layer === 'original';
  return {
    settings,
    edits: isOriginal ? edits.filter((edit) => isSpectral(edit) && kindOf(edit).warp) : edits,
  };
}

function targetStamp(document: SoundDocument, address: TileAddress): string {
  const known = targetStamps.get(document) ?? new Map<string, string>();
  targetStamps.set(document, known);
  const key = [address.layer === 'original', address.channel, address.level, address.index].join();
  let stamp = known.get(key);
  if (stamp === undefined) {
    const { source } = document;
    const { window, fftSize, hop, gabor } = document.settings;
    const edits = editStamp(recipeOfTile(document, address));
    stamp = JSON.stringify([idOf(source), window, fftSize, hop, gabor, edits]);
    known.set(key, stamp);
  }
  return stamp;
}

function samplesOfTile(settings: Settings, address: TileAddress): Span {
  return samplesUnder(gridOf(settings), framesOfTile(address));
}

/** Changes exactly when the tile's content does. Null while it cannot be computed. */
export function tileStamp(address: TileAddress): string | null {
  const { document } = useDocument.getState();
  if (!document) return null;
  const target = targetStamp(document, address);
  if (!showsResult(address.layer)) return target;

  const result = currentResult();
  if (result?.document !== document) return null;
  const slots = result.slotsUnder(samplesOfTile(document.settings, address));
  if (slots.some((slot) => slot.held !== slot.wanted)) return null;
  // A wide tile waits for the chain to pass, or it would be computed again at every step.
  if (address.level >= WIDE_LEVEL && slots.some((slot) => slot.madeFrom === undefined)) return null;
  return [target, idOf(result), ...slots.map((slot) => slot.version)].join(' ');
}

/** Computes a tile in a worker. It is true to the stamp that it had, if that has not changed since. */
export async function requestTile(address: TileAddress, signal: AbortSignal): Promise<Tile> {
  const { document } = useDocument.getState();
  const rebuilt = currentResult();
  if (!document || !rebuilt) throw new Error('No sound is open.');
  const recipe = recipeOfTile(document, address);
  const samples = samplesOfTile(document.settings, address);
  const source = await storeSources(document);
  await afterPreview();
  // The copy takes megabytes, and during a zoom most tiles are given up before their turn.
  const tile = tilePool.run<'tile'>(() => {
    const result = showsResult(address.layer) ? excerptOf(rebuilt.sound, samples) : null;
    return [{ name: 'tile', source, task: { recipe, address, result } }, buffersOf(result)];
  }, signal);
  // A wide view takes seconds to fill, and the user can do little until it has.
  return address.layer === 'target' && address.level >= WIDE_LEVEL ? aheadOfBlocks(tile) : tile;
}
