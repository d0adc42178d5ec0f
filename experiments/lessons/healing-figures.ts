import type { Bounds } from '../../document/edits/region.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { repair, type Remedy, type Repair } from './healing.ts';
import { levelsOf, type Levels } from './pictures-levels.ts';

export interface ShownRepair extends Repair {
  picture: Levels;
  /** The spectrogram of the result minus the clean recording. */
  residue: Levels;
}

export type Repairs = Record<Remedy, ShownRepair> & { damaged: Repair };

const HIGH_HZ = 6000;
/** A short window keeps the clicks sharp and shows the dropouts as gaps. */
const SHOWN = { ...DEFAULT_SETTINGS, fftSize: 1024, hop: 128 };

/** The damaged recording, and what each remedy makes of the same marks. */
export function compareRepairs(
  { clean, marks }: { clean: Sound; marks: readonly Bounds[] },
  kernels: Kernels,
): Repairs {
  const pictureOf = (source: Sound): Levels =>
    levelsOf({ source, settings: SHOWN, edits: [] }, HIGH_HZ, kernels);

  function shown(remedy: Remedy): ShownRepair {
    const { sound, score } = repair(clean, marks, remedy);
    const difference = sound.channels[0].map((sample, n) => sample - clean.channels[0][n]);
    const residue = pictureOf({ ...sound, channels: [difference] });
    return { sound, score, picture: pictureOf(sound), residue };
  }

  return { damaged: repair(clean, [], 'heal'), heal: shown('heal'), erase: shown('erase') };
}
