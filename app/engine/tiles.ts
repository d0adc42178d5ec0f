import type { Recipe, SoundDocument } from '../../document/document.ts';
import { editDigest } from '../../document/edits/digest.ts';
import { framesOfTile, samplesOfTile } from '../../document/pictures/compute-tile.ts';
import { channelOfLane } from '../../document/pictures/lane.ts';
import { showsResult, type Tile, type TileAddress } from '../../document/pictures/tile.ts';
import { isRepair } from '../../document/settings.ts';
import { excerptOfReference, type Reference } from '../../document/steps/reference.ts';
import type { Stage } from '../../document/steps/piece.ts';
import { layoutOf, type Track } from '../../document/steps/track.ts';
import { excerptOf } from '../../dsp/sound.ts';
import { buffersOf } from '../../workers/messages.ts';
import type { Geometry } from '../pictures/tile-source.ts';
import { useDocument } from '../stores/document.ts';
import { fetchInput } from './pieces.ts';
import { originalFor, targetFor } from './plans.ts';
import { tilePool } from './pools.ts';
import { afterPreview, aheadOfBlocks, currentResult } from './rebuild.ts';
import { idOf } from './stamps.ts';
import { storeSources } from './store-sound.ts';

/** From this level on, a view spans many blocks, and the chain passes through it step by step. */
const WIDE_LEVEL = 3;

/** What a tile's target is computed from. */
interface Basis {
  stage: Stage;
  recipe: Recipe;
  tracks: Track[];
  stamp: string;
}

/** Every block that arrives has all tiles in view stamped again, mostly under the same document. */
const bases = new WeakMap<Reference, Map<string, Basis>>();

/** Repair's result is its own target, so its errors are shown against the original. */
function referenceFor(document: SoundDocument, { layer }: TileAddress): Reference {
  const isOriginal = layer === 'original' || (showsResult(layer) && isRepair(document.settings));
  return isOriginal ? originalFor(document) : targetFor(document);
}

function basisOf(document: SoundDocument, address: TileAddress, geometry: Geometry): Basis {
  const reference = referenceFor(document, address);
  const known = bases.get(reference) ?? new Map<string, Basis>();
  bases.set(reference, known);
  const key = [address.channel, address.level, address.index, geometry.key].join();
  let basis = known.get(key);
  if (!basis) {
    const { settings, edits } = reference.recipe;
    const { recipe, tracks } = excerptOfReference(
      { ...reference, recipe: { settings: { ...settings, ...geometry.transform }, edits } },
      channelOfLane(address.channel),
      framesOfTile(address, geometry.grid),
    );
    const content = [tracks.map(layoutOf), recipe.edits.map(editDigest)];
    const stamp = JSON.stringify([idOf(document.source), content]);
    basis = { stage: reference.plan.result, recipe, tracks, stamp };
    known.set(key, basis);
  }
  return basis;
}

/** Changes exactly when the tile's content does. Null while it cannot be computed. */
export function tileStamp(address: TileAddress, geometry: Geometry): string | null {
  const { document } = useDocument.getState();
  if (!document) return null;
  const target = basisOf(document, address, geometry).stamp;
  if (!showsResult(address.layer)) return target;

  const result = currentResult();
  if (result?.document !== document) return null;
  // A wide tile waits for the chain to pass, or it would be computed again at every step.
  const held = result.buffer.stamp(
    samplesOfTile(address, geometry.grid),
    address.level < WIDE_LEVEL,
  );
  return held === null ? null : `${target} ${held}`;
}

/** Computes a tile in a worker. It is true to the stamp that it had, if that has not changed since. */
export async function requestTile(
  address: TileAddress,
  geometry: Geometry,
  signal: AbortSignal,
): Promise<Tile> {
  const { document } = useDocument.getState();
  const rebuilt = currentResult()?.buffer.sound;
  if (!document || !rebuilt) throw new Error('No sound is open.');
  const { stage, recipe, tracks } = basisOf(document, address, geometry);
  const source = await storeSources(document);
  await afterPreview();
  const gather = await fetchInput(document, stage, tracks, signal);
  // The copies take megabytes, and during a zoom most tiles are given up before their turn.
  const tile = tilePool.run<'tile'>(() => {
    const samples = samplesOfTile(address, geometry.grid);
    const result = showsResult(address.layer) ? excerptOf(rebuilt, samples) : null;
    const task = { recipe, address, bins: geometry.bins, result, input: gather() };
    return [{ name: 'tile', source, task }, buffersOf([result, task.input])];
  }, signal);
  // A wide view takes seconds to fill, and the user can do little until it has.
  return address.layer === 'target' && address.level >= WIDE_LEVEL ? aheadOfBlocks(tile) : tile;
}
