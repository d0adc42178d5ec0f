import type { Edit } from '../../../document/edits/edit.ts';
import type { TimeSpan } from '../../../document/edits/times.ts';
import { declickEdit } from '../../../document/edits/waveform/declick.ts';
import { declipEdit } from '../../../document/edits/waveform/declip.ts';
import { dehissEdit } from '../../../document/edits/waveform/dehiss.ts';
import { dehumEdit } from '../../../document/edits/waveform/dehum.ts';
import { voiceEdit } from '../../../document/edits/waveform/voice.ts';
import { addEdit, insertEdit, useDocument } from '../../stores/document.ts';
import { useView } from '../../stores/view.ts';
import { offerRepair } from '../repair.ts';
import { selectedSeconds } from '../selection/selection.ts';

export interface Repair {
  help: string;
  edit(span: TimeSpan | null, channel: number | null): Extract<Edit, { span: unknown }>;
}

export const REPAIRS = {
  declick: {
    help: 'Finds clicks and crackle, and rewrites only their samples.',
    edit: declickEdit,
  },
  declip: {
    help: 'Finds the levels at which peaks were cut off, and restores the peaks.',
    edit: declipEdit,
  },
  dehum: { help: 'Finds mains hum at 50 or 60 Hz, and subtracts its harmonics.', edit: dehumEdit },
  dehiss: {
    help: 'Reduces steady noise such as hiss, and needs no example of it.',
    edit: dehissEdit,
  },
  voice: { help: 'Keeps speech and reduces all else, with the RNNoise network.', edit: voiceEdit },
} satisfies Record<string, Repair>;

/** Each of these would hide the faults of those before it, as Dehum bends a clipped peak. */
const ORDER: readonly string[] = ['declip', 'declick', 'heal', 'dehum', 'dehiss', 'voice'];

/** A repair goes at the end of the list, but ahead of any repairs there that should follow it. */
export function placeOfRepair(edits: readonly Edit[], { kind }: Edit): number {
  return edits.findLastIndex((other) => ORDER.indexOf(other.kind) <= ORDER.indexOf(kind)) + 1;
}

export function addRepair(edit: Edit): boolean {
  const edits = useDocument.getState().document?.edits ?? [];
  const place = placeOfRepair(edits, edit);
  const isAdded = place === edits.length ? addEdit(edit) : insertEdit(edit, place);
  if (isAdded) offerRepair();
  return isAdded;
}

/** The repair of the selected time, or else of the whole sound, in the channel that is shown. */
export function editFor(repair: Repair): Edit {
  return repair.edit(selectedSeconds(), useView.getState().channel);
}
