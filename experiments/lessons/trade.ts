import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { render } from '../../document/render.ts';
import type { Settings } from '../../document/settings.ts';
import type { Sound } from '../../dsp/sound.ts';

/** The sound rebuilt under one choice of settings. */
export function rebuildOnce(
  { sound, settings }: { sound: Sound; settings: Settings },
  kernels: Kernels,
): { result: Sound; errorDb: number | null } {
  const rendering = render({ source: sound, settings, edits: [] }, undefined, kernels);
  return { result: rendering.sound, errorDb: rendering.errorDb };
}

export interface Trial {
  settings: Settings;
  sampleRate: number;
  errorDb: number | null;
}

/** The error E under each of several. */
export function survey(
  { sound, choices }: { sound: Sound; choices: Settings[] },
  kernels: Kernels,
): Trial[] {
  return choices.map((settings) => ({
    settings,
    sampleRate: sound.sampleRate,
    errorDb: rebuildOnce({ sound, settings }, kernels).errorDb,
  }));
}
