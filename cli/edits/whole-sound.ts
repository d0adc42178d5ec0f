import type { Edit } from '../../document/edits/edit.ts';
import { conversionsForMix } from '../../document/edits/mix-partner.ts';
import { fileMixEdit } from '../../document/edits/mix.ts';
import { PITCH_RANGE, pitchEdit } from '../../document/edits/pitch.ts';
import { STRETCH_RANGE, stretchEdit } from '../../document/edits/stretch.ts';
import { shapeOf } from '../../dsp/sound.ts';
import { numberWithin } from '../flag-values.ts';
import { readSoundFile } from '../read-sound.ts';
import type { EditFlagGroup } from './group.ts';

export interface WholeSoundFlags {
  stretch?: number;
  pitch?: number;
  mix?: string;
}

export const wholeSoundFlags: EditFlagGroup<WholeSoundFlags> = {
  addFlags(command) {
    command
      .option(
        '--stretch <ratio>',
        'from 0.25 to 4; 2 is twice as long',
        numberWithin(STRETCH_RANGE),
      )
      .option('--pitch <semitones>', 'shift the pitch, from -24 to 24', numberWithin(PITCH_RANGE))
      .option('--mix <file>', 'add the magnitudes of a second file');
  },
  async additions({ stretch, pitch, mix }, { source }) {
    const edits: Edit[] = [];
    if (stretch !== undefined) edits.push(stretchEdit(stretch));
    if (pitch !== undefined) edits.push(pitchEdit(pitch));
    if (mix === undefined) return { edits };

    const { sound, warnings } = await readSoundFile(mix);
    const remarks = [...warnings, ...conversionsForMix(shapeOf(source), shapeOf(sound))];
    return {
      edits: [...edits, fileMixEdit('mix', sound)],
      attachments: { mix: sound },
      warnings: remarks.map((remark) => `${mix}: ${remark}`),
    };
  },
};
