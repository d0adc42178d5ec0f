import { statSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { ARRAY_SCALES, importArray, type ArrayScale } from '../../document/arrays/npy-import.ts';
import { layoutOf } from '../../document/arrays/npy-layout.ts';
import { isNpy, readNpyHeader } from '../../formats/arrays/npy.ts';
import { InputError } from '../../dsp/input-error.ts';
import { wholeNumber } from '../flag-values.ts';
import { withFile } from '../read-file.ts';
import { settingsFrom, type SettingsFlags } from '../settings-flags.ts';
import { allocateShared } from '../threads/render-on-threads.ts';
import type { InputKind, InputRequest, Opened } from './kind.ts';

export interface ArrayFlags {
  rate?: number;
  scale?: ArrayScale;
}

export const arrayInput: InputKind<ArrayFlags & SettingsFlags> = {
  addFlags: addArrayFlags,
  recognises: isArrayFile,
  open: readArrayFile,
};

function addArrayFlags(command: Command): void {
  command
    .option('--rate <hz>', 'the sample rate of a .npy input, which needs it', wholeNumber)
    .addOption(
      new Option('--scale <name>', 'what a .npy input holds (default: magnitude)').choices(
        ARRAY_SCALES,
      ),
    );
}

/** A look into a pipe would use it up, so there the flags tell. */
async function isArrayFile(path: string, { rate }: ArrayFlags): Promise<boolean> {
  try {
    return statSync(path).isFile() ? await withFile(path, isNpy) : rate !== undefined;
  } catch {
    return false; // The reader of sounds says why the file cannot be opened.
  }
}

/** What the user has not `given` comes from the array, or else from the defaults of librosa. */
function readArrayFile(
  path: string,
  flags: ArrayFlags & SettingsFlags,
  { isGiven }: InputRequest,
): Promise<Opened> {
  return withFile(path, (file) => {
    const { bins, fftSize } = layoutOf(readNpyHeader(file).shape);
    if (flags.rate === undefined) {
      throw new InputError('An array does not hold its sample rate. Give it with --rate HZ.');
    }
    if (isGiven('fft') && flags.fft !== fftSize) {
      throw new InputError(
        `Its ${bins} rows mean an FFT size of ${fftSize}, not ${flags.fft}. Leave --fft out, ` +
          'or check that the array is not transposed.',
      );
    }
    if (flags.algorithm === 'original') {
      throw new InputError('An array of magnitudes has no original phase. Use another algorithm.');
    }
    const window = isGiven('window') ? flags.window : 'hann';
    const settings = settingsFrom({
      ...flags,
      window,
      fft: fftSize,
      hop: flags.hop ?? fftSize / 4,
    });
    const { source, attachments, edit, warnings } = importArray(
      file,
      { sampleRate: flags.rate, hop: settings.hop, window, scale: flags.scale ?? 'magnitude' },
      allocateShared,
    );
    const assumed = (['window', 'hop'] as const)
      .filter((flag) => !isGiven(flag))
      .map((flag) => `--${flag} ${settings[flag]}`);
    if (assumed.length > 0) warnings.push(`Assuming ${assumed.join(' ')}, as in librosa.`);
    return { document: { source, attachments, settings, edits: [edit] }, warnings };
  });
}
