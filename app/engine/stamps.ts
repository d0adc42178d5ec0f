import type { Recipe, SoundDocument } from '../../document/document.ts';
import { axesOf, editsBehind } from '../../document/edits/layout.ts';
import type { Span } from '../../dsp/sound.ts';
import { gridOf } from '../../dsp/transform/grid.ts';

const ids = new WeakMap<object, number>();
let nextId = 1;

/** Sources and edits are immutable, so their identity stands for their content. */
export function idOf(thing: object): number {
  if (!ids.has(thing)) ids.set(thing, nextId++);
  return ids.get(thing) as number;
}

/** The document's recipe, without the edits that cannot affect these frames. */
export function recipeFor(document: SoundDocument, channel: number | null, frames: Span): Recipe {
  const { source, settings, edits } = document;
  return {
    settings,
    edits: editsBehind(edits, axesOf(gridOf(settings), source.sampleRate), channel, frames),
  };
}

/** A text that is the same for two recipes exactly when they have the same edits. */
export function editStamp({ edits }: Recipe): string {
  return edits.map(idOf).join();
}
