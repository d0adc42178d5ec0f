import type { SoundDocument } from '../../document/document.ts';
import { fadeFlags } from './fades.ts';
import type { EditFlagGroup } from './group.ts';
import { levelFlags } from './level.ts';
import { regionFlags } from './regions.ts';
import { restorationFlags } from './restoration.ts';
import { timelineFlags } from './timeline.ts';
import { wholeSoundFlags } from './whole-sound.ts';

/** The edits are made in this order, whatever the order on the command line. */
export const EDIT_FLAG_GROUPS: readonly EditFlagGroup<object>[] = [
  // Nothing moves the sound before the timeline's edits do, so all times are the input's.
  // Faults are sought first, while clipped peaks and hum still have the levels that they came with.
  restorationFlags,
  regionFlags,
  timelineFlags,
  wholeSoundFlags,
  // These describe the output, so nothing may change its ends or its level afterwards.
  fadeFlags,
  levelFlags,
];

/** The document with the edits of all flags, and what the user should know about them. */
export async function withEdits(
  opened: SoundDocument,
  flags: object,
): Promise<{ document: SoundDocument; warnings: string[] }> {
  let document = opened;
  const warnings: string[] = [];
  for (const group of EDIT_FLAG_GROUPS) {
    const added = await group.additions(flags, document);
    document = {
      ...document,
      edits: [...document.edits, ...added.edits],
      attachments: { ...document.attachments, ...added.attachments },
    };
    warnings.push(...(added.warnings ?? []));
  }
  return { document, warnings };
}
