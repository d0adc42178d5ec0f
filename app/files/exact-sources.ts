import type { Sound } from '../../dsp/sound.ts';
import type { PreciseReader } from '../../formats/audio/depth.ts';

/** The unrounded samples of sources with 32-bit integers or 64-bit floats, while they are open. */
export const exactSources = new WeakMap<Sound, PreciseReader>();
