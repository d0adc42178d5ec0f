import type { ImportedArray } from '../../document/arrays/import.ts';
import type { ArrayOptions } from '../../document/arrays/options.ts';
import { InputError } from '../../dsp/input-error.ts';
import {
  ARRAY_HEAD_BYTES,
  arrayFormatOf,
  TABLE_NAME,
  type ArrayFormat,
} from '../../formats/arrays/signature.ts';
import {
  addArrayFlags,
  arrayOptionsFrom,
  flagsText,
  idleArrayWarnings,
  type ArrayFlags,
} from '../array-flags.ts';
import { withFile } from '../read-file.ts';
import { settingsFrom, type SettingsFlags } from '../settings-flags.ts';
import { allocateShared } from '../disk-sound.ts';
import type { InputKind, Opened } from './kind.ts';

export type { ArrayFlags };

export const arrayInput: InputKind<SettingsFlags & { raw?: string }> = {
  addFlags: addArrayFlags,
  async recognises(path, { raw }) {
    const format = await arrayFormatAt(path);
    // Bare samples can look like text by chance.
    if (format === 'text') return !raw;
    return format !== null || TABLE_NAME.test(path);
  },
  open: openArrayFile,
};

export function arrayFormatAt(path: string): Promise<ArrayFormat | null> {
  // The reader of sounds says why a file cannot be opened.
  return withFile(path, (file) => arrayFormatOf(file.read(0, ARRAY_HEAD_BYTES))).catch(() => null);
}

function assumptions({ options, transform: { window, hop } }: ImportedArray): string[] {
  if (options.from || options.seconds) return [];
  const assumed = flagsText({
    window: options.window ? undefined : window,
    hop: options.hop ? undefined : hop,
  });
  return assumed ? [`Assuming ${assumed}, as in librosa.`] : [];
}

function idleWarnings(given: ArrayOptions, { options }: ImportedArray): string[] {
  const isPicture = options.crop !== given.crop || options.colourMap !== given.colourMap;
  const isFigure = isPicture && given.seconds !== undefined;
  return [
    ...idleArrayWarnings(given, isPicture ? [] : ['flip', 'seconds'], 'on an array'),
    ...idleArrayWarnings(given, isFigure ? [] : ['axis'], 'without a picture and --duration'),
    ...idleArrayWarnings(
      given,
      options.mel || isFigure ? [] : ['fmin', 'fmax', 'melNorm'],
      'without --mel',
    ),
  ];
}

async function openArrayFile(path: string, flags: SettingsFlags): Promise<Opened> {
  if (flags.algorithm === 'original') {
    throw new InputError('An array of magnitudes has no original phase. Use another algorithm.');
  }
  const { importArrayFile, readArrayFile } = await import('../../document/arrays/array-file.ts');
  const given = arrayOptionsFrom(flags);
  const imported = await withFile(path, async (file) =>
    importArrayFile(await readArrayFile(file), given, allocateShared),
  );
  const { source, attachments, edit, transform } = imported;
  return {
    document: { source, attachments, settings: settingsFrom(flags, transform), edits: [edit] },
    warnings: [...imported.warnings, ...assumptions(imported), ...idleWarnings(given, imported)],
  };
}
