import { Option } from 'commander';
import { loudnessEdit } from '../../document/edits/waveform/loudness.ts';
import { normalizeEdit } from '../../document/edits/waveform/normalize.ts';
import { numberWithin } from '../flag-values.ts';
import type { EditFlagGroup } from './group.ts';

interface LevelFlags {
  normalize?: number;
  loudness?: number;
  ceiling?: number;
}

const PEAK_RANGE_DB = { min: -120, max: 0 };
/** ITU-R BS.1770 gates out whatever is quieter than −70 LUFS. */
const LOUDNESS_RANGE_LUFS = { min: -70, max: 0 };

export const levelFlags: EditFlagGroup<LevelFlags> = {
  addFlags(command) {
    command
      .addOption(
        new Option('--normalize <db>', 'scale the highest sample to this level, in dBFS')
          .argParser(numberWithin(PEAK_RANGE_DB))
          .conflicts('loudness'),
      )
      .option(
        '--loudness <lufs>',
        'scale to this integrated loudness',
        numberWithin(LOUDNESS_RANGE_LUFS),
      )
      .option(
        '--ceiling <db>',
        `the true peak that --loudness stays under (default: ${loudnessEdit().ceilingDb})`,
        numberWithin(PEAK_RANGE_DB),
      );
  },
  additions({ normalize: peakDb, loudness: targetLufs, ceiling }, { metadata }) {
    if (targetLufs !== undefined)
      return { edits: [loudnessEdit(targetLufs, ceiling, metadata?.channelMask)] };
    return {
      edits: peakDb === undefined ? [] : [normalizeEdit(peakDb)],
      warnings: ceiling === undefined ? [] : ['--ceiling has no effect without --loudness.'],
    };
  },
};
