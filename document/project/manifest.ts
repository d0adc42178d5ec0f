import type { Recipe, SoundDocument } from '../document.ts';
import { shapeOf, type Sound, type SoundShape } from '../../dsp/sound.ts';

export const FORMAT = 'phasebrush-project';

/** Raise it, and add a step to migrations.ts, when an older release would misread a new file. */
export const VERSION = 1;

/** All of a document but its samples. Project files and the autosave store it as JSON. */
export interface Manifest extends Recipe {
  source: SoundShape;
  attachments: (SoundShape & { name: string })[];
}

export function manifestText({ source, attachments = {}, settings, edits }: SoundDocument): string {
  const manifest: Manifest = {
    source: shapeOf(source),
    attachments: Object.entries(attachments).map(([name, sound]) => ({ name, ...shapeOf(sound) })),
    settings,
    edits,
  };
  return JSON.stringify({ format: FORMAT, version: VERSION, ...manifest });
}

/** The sounds in the order in which they are stored. */
export function soundsOf({ source, attachments = {} }: SoundDocument): Sound[] {
  return [source, ...Object.values(attachments)];
}
