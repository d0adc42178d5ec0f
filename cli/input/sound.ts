import { Option } from 'commander';
import { carriedParts } from '../../document/export/carried.ts';
import { InputError } from '../../dsp/input-error.ts';
import { preciseReaderOf } from '../../formats/audio/depth.ts';
import { HEADERLESS_ENCODINGS, type HeaderlessLayout } from '../../formats/audio/headerless.ts';
import { TO_DISK_IF_LONG } from '../disk-sound.ts';
import { wholeNumber } from '../flag-values.ts';
import { readSoundFile } from '../read-sound.ts';
import { settingsFrom, type SettingsFlags } from '../settings-flags.ts';
import type { ArrayFlags } from './array.ts';
import type { InputKind } from './kind.ts';

interface HeaderlessFlags extends Pick<ArrayFlags, 'rate'> {
  raw?: HeaderlessLayout['encoding'];
  channels?: number;
  skipBytes?: number;
}

export const soundInput: InputKind<SettingsFlags & HeaderlessFlags> = {
  addFlags(command) {
    command
      .addOption(
        new Option('--raw <encoding>', 'read the input as headerless PCM, at --rate').choices(
          Object.keys(HEADERLESS_ENCODINGS),
        ),
      )
      .option('--channels <n>', 'the channels of a --raw input', wholeNumber)
      .option('--skip-bytes <n>', 'the bytes before the samples of a --raw input', wholeNumber);
  },
  recognises: () => true,
  async open(path, flags, { keepsStorage }) {
    const settings = settingsFrom(flags);
    const headerless = headerlessLayout(flags);
    const decoded = await readSoundFile(path, {
      ...TO_DISK_IF_LONG,
      keepsExact: keepsStorage,
      headerless,
    });
    const { sound: source, warnings, depth, exact, exactOnDisk } = decoded;
    const { sampleRate } = source;
    if ((flags.rate ?? sampleRate) !== sampleRate) {
      throw new InputError(
        `${path} is at ${sampleRate} Hz. --rate is for arrays and headerless PCM; use --resample to change the rate.`,
      );
    }
    const storage = {
      depth,
      exact: exact ? preciseReaderOf({ sampleRate, channels: exact }) : exactOnDisk,
    };
    const document = { source, settings, edits: [], ...carriedParts(decoded) };
    return { document, warnings, storage: keepsStorage ? storage : undefined };
  },
};

function headerlessLayout({
  raw,
  rate,
  channels,
  skipBytes,
}: HeaderlessFlags): HeaderlessLayout | undefined {
  if (!raw) {
    if (channels === undefined && skipBytes === undefined) return undefined;
    throw new InputError(
      '--channels and --skip-bytes describe headerless PCM. Add --raw ENCODING.',
    );
  }
  if (rate === undefined || channels === undefined) {
    throw new InputError(
      'Headerless PCM does not state its layout. Give --rate HZ and --channels N.',
    );
  }
  return { encoding: raw, sampleRate: rate, channelCount: channels, offset: skipBytes };
}
