import type { Edit } from '../../document/edits/edit.ts';
import { declickEdit } from '../../document/edits/waveform/declick.ts';
import { declipEdit } from '../../document/edits/waveform/declip.ts';
import { dehissEdit } from '../../document/edits/waveform/dehiss.ts';
import { dehumEdit } from '../../document/edits/waveform/dehum.ts';
import { voiceEdit } from '../../document/edits/waveform/voice.ts';
import { healOfDropout } from '../../document/problems/dropouts.ts';
import { findProblems } from '../../document/problems/find.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { withProgress } from '../progress.ts';
import type { EditFlagGroup } from './group.ts';

type RestorationFlags = Partial<
  Record<'declip' | 'declick' | 'healDropouts' | 'dehum' | 'denoise' | 'denoiseVoice', boolean>
>;

export const restorationFlags: EditFlagGroup<RestorationFlags> = {
  addFlags(command) {
    command
      .option('--declip', 'find clipping, and restore the peaks')
      .option('--declick', 'find clicks, and rewrite only their samples')
      .option('--heal-dropouts', 'find dropouts, and fill them from their surroundings')
      .option('--dehum', 'find mains hum, and subtract it')
      .option('--denoise', 'reduce steady noise such as hiss')
      .option('--denoise-voice', 'keep speech and reduce all else, with RNNoise');
  },
  async additions(flags, { source }) {
    const edits: Edit[] = [];
    // Each would hide the faults of those before it, as Dehum bends a clipped peak.
    if (flags.declip) edits.push(declipEdit());
    if (flags.declick) edits.push(declickEdit());
    if (flags.healDropouts) edits.push(...(await healsOfDropouts(source)));
    if (flags.dehum) edits.push(dehumEdit());
    if (flags.denoise) edits.push(dehissEdit());
    if (flags.denoiseVoice) edits.push(voiceEdit());
    return { edits };
  },
};

async function healsOfDropouts(source: Sound): Promise<Edit[]> {
  const dropouts = await withProgress('Finding dropouts', async (onProgress) =>
    findProblems(readerOf(source), onProgress, ['dropout']),
  );
  return dropouts.map((dropout) => healOfDropout(dropout, source.sampleRate));
}
