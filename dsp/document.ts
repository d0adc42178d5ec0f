import type { Edit } from './edits/edit.ts';
import type { Settings } from './settings.ts';
import type { Sound } from './sound.ts';

/** What to do to a sound. Small and plain, so it travels to workers with every job. */
export interface Recipe {
  settings: Settings;
  edits: readonly Edit[];
}

/** Everything that the result depends on. */
export interface SoundDocument extends Recipe {
  source: Sound;
}
