import { InputError } from '../../dsp/input-error.ts';
import { readSoundFile } from '../read-sound.ts';
import { settingsFrom, type SettingsFlags } from '../settings-flags.ts';
import type { ArrayFlags } from './array.ts';
import type { InputKind } from './kind.ts';

export const soundInput: InputKind<SettingsFlags & ArrayFlags> = {
  recognises: () => true,
  async open(path, flags, { keepsStorage }) {
    const settings = settingsFrom(flags);
    const {
      sound: source,
      warnings,
      ...storage
    } = await readSoundFile(path, { keepsExact: keepsStorage });
    if ((flags.rate ?? source.sampleRate) !== source.sampleRate) {
      throw new InputError(
        `${path} is at ${source.sampleRate} Hz, and is never resampled. --rate is for .npy arrays.`,
      );
    }
    const document = { source, settings, edits: [] };
    return { document, warnings, storage: keepsStorage ? storage : undefined };
  },
};
