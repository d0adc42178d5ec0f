import type { Recipe, SoundDocument } from '../../document/document.ts';
import { editDigest } from '../../document/edits/digest.ts';
import { framesOfTile } from '../../document/pictures/compute-tile.ts';
import { showsResult, type Tile, type TileAddress } from '../../document/pictures/tile.ts';
import { isRepair } from '../../document/settings.ts';
import { excerptOfReference, type Reference } from '../../document/steps/reference.ts';
import type { Stage } from '../../document/steps/piece.ts';
import { layoutOf, type Track } from '../../document/steps/track.ts';
import { excerptOf, type Span } from '../../dsp/sound.ts';
import { gridOf, samplesUnder } from '../../dsp/transform/grid.ts';
import { buffersOf } from '../../workers/messages.ts';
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

function basisOf(document: SoundDocument, address: TileAddress): Basis {
  const reference = referenceFor(document, address);
  const known = bases.get(reference) ?? new Map<string, Basis>();
  bases.set(reference, known);
  const key = [address.channel, address.level, address.index].join();
  let basis = known.get(key);
  if (!basis) {
    const { recipe, tracks } = excerptOfReference(
      reference,
      address.channel,
      framesOfTile(address),
    );
    const { window, fftSize, hop, gabor } = document.settings;
    const content = [tracks.map(layoutOf), recipe.edits.map(editDigest)];
    const stamp = JSON.stringify([idOf(document.source), window, fftSize, hop, gabor, content]);
    basis = { stage: reference.plan.result, recipe, tracks, stamp };
    known.set(key, basis);
  }
  return basis;
}

function samplesOfTile({ settings }: SoundDocument, address: TileAddress): Span {
  return samplesUnder(gridOf(settings), framesOfTile(address));
}

/** Changes exactly when the tile's content does. Null while it cannot be computed. */
export function tileStamp(address: TileAddress): string | null {
  const { document } = useDocument.getState();
  if (!document) return null;
  const target = basisOf(document, address).stamp;
  if (!showsResult(address.layer)) return target;

  const result = currentResult();
  if (result?.document !== document) return null;
  // A wide tile waits for the chain to pass, or it would be computed again at every step.
  const held = result.buffer.stamp(samplesOfTile(document, address), address.level < WIDE_LEVEL);
  return held === null ? null : `${target} ${held}`;
}

/** Computes a tile in a worker. It is true to the stamp that it had, if that has not changed since. */
export async function requestTile(address: TileAddress, signal: AbortSignal): Promise<Tile> {
  const { document } = useDocument.getState();
  const rebuilt = currentResult()?.buffer.sound;
  if (!document || !rebuilt) throw new Error('No sound is open.');
  const { stage, recipe, tracks } = basisOf(document, address);
  const source = await storeSources(document);
  await afterPreview();
  const gather = await fetchInput(document, stage, tracks, signal);
  // The copies take megabytes, and during a zoom most tiles are given up before their turn.
  const tile = tilePool.run<'tile'>(() => {
    const samples = samplesOfTile(document, address);
    const result = showsResult(address.layer) ? excerptOf(rebuilt, samples) : null;
    const task = { recipe, address, result, input: gather() };
    return [{ name: 'tile', source, task }, buffersOf([result, task.input])];
  }, signal);
  // A wide view takes seconds to fill, and the user can do little until it has.
  return address.layer === 'target' && address.level >= WIDE_LEVEL ? aheadOfBlocks(tile) : tile;
}
