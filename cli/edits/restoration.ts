import type { Edit } from '../../document/edits/edit.ts';
import { declickEdit } from '../../document/edits/waveform/declick.ts';
import { healOfDropout } from '../../document/problems/dropouts.ts';
import { findProblems } from '../../document/problems/find.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { withProgress } from '../progress.ts';
import type { EditFlagGroup } from './group.ts';

type RestorationFlags = Partial<Record<'declick' | 'healDropouts', boolean>>;

export const restorationFlags: EditFlagGroup<RestorationFlags> = {
  addFlags(command) {
    command
      .option('--declick', 'find clicks, and rewrite only their samples')
      .option('--heal-dropouts', 'find dropouts, and fill them from their surroundings');
  },
  async additions(flags, { source }) {
    const edits: Edit[] = [];
    if (flags.declick) edits.push(declickEdit());
    if (flags.healDropouts) edits.push(...(await healsOfDropouts(source)));
    return { edits };
  },
};

async function healsOfDropouts(source: Sound): Promise<Edit[]> {
  const dropouts = await withProgress('Finding dropouts', async (onProgress) =>
    findProblems(readerOf(source), onProgress, ['dropout']),
  );
  return dropouts.map((dropout) => healOfDropout(dropout, source.sampleRate));
}
