import type { Recipe, SoundDocument, Sources } from '../document.ts';
import { withIds } from '../edits/ids.ts';
import { shapeOf, type Sound, type SoundShape } from '../../dsp/sound.ts';

export const FORMAT = 'phasebrush-project';

/** Raise it, and add a step to migrations.ts, when an older release would misread a new file. */
export const VERSION = 2;

/** Whatever a document holds besides its sounds, settings and edits. */
export type OptionalParts = Omit<SoundDocument, keyof Recipe | keyof Sources>;

/**
 * Each is stored under its own name where the document has it. The compiler asks for a row here,
 * and for a schema in read-manifest.ts, so that no new part of a document can go unsaved.
 */
const OPTIONAL_PARTS: Record<keyof OptionalParts, true> = { markers: true, metadata: true };

/** All of a document but its samples. Project files and the autosave store it as JSON. */
export interface Manifest extends Recipe, OptionalParts {
  source: SoundShape;
  attachments: (SoundShape & { name: string })[];
}

/** Picks them from anything that has them. */
export function optionalPartsOf(holder: OptionalParts): OptionalParts {
  return Object.fromEntries(
    Object.entries(holder).filter(([name]) => Object.hasOwn(OPTIONAL_PARTS, name)),
  );
}

export function manifestText(document: SoundDocument): string {
  const { source, attachments = {}, settings, edits } = document;
  const manifest: Manifest = {
    source: shapeOf(source),
    attachments: Object.entries(attachments).map(([name, sound]) => ({ name, ...shapeOf(sound) })),
    settings,
    edits: withIds(edits),
    ...optionalPartsOf(document),
  };
  return JSON.stringify({ format: FORMAT, version: VERSION, ...manifest });
}

/** The sounds in the order in which they are stored. */
export function soundsOf({ source, attachments = {} }: SoundDocument): Sound[] {
  return [source, ...Object.values(attachments)];
}
