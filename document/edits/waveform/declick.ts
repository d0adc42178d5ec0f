import { clickMargin } from '../../../dsp/restoration/clicks/scales.ts';
import { widen } from '../../../dsp/spans.ts';
import type { EditParameter } from '../kind.ts';
import { loadRestorers, restorers } from '../restorers.ts';
import type { WaveformKind } from './kind.ts';
import { restoringEdit, restoringKind, type RestoringEdit } from './restoring.ts';

/** Finds clicks, and rewrites their samples and no others. */
export interface DeclickEdit extends RestoringEdit {
  kind: 'declick';
  /** From 0, for only the plainest clicks, to 100. */
  sensitivity: number;
}

const USUAL_SENSITIVITY = 50;
const EVIDENCE_DB_PER_STEP = 0.6;

export const declickEdit = restoringEdit<DeclickEdit>('declick', {
  sensitivity: USUAL_SENSITIVITY,
});

const SENSITIVITY: EditParameter<DeclickEdit> = {
  key: 'sensitivity',
  label: 'Sensitivity',
  help: 'Higher values take out fainter clicks and crackle, but may soften sharp attacks.',
  min: 0,
  max: 100,
  step: 1,
  unit: '%',
};

export const declick: WaveformKind<DeclickEdit> = {
  label: 'Declick',
  ...restoringKind('declick', SENSITIVITY),
  load: loadRestorers,
  reads: (_, { sampleRate }, span) => [widen(span, clickMargin(sampleRate))],
  apply({ sensitivity }, input, span, channels) {
    const thresholdDb = (USUAL_SENSITIVITY - sensitivity) * EVIDENCE_DB_PER_STEP;
    return channels.map((channel) => restorers().declicked(input, channel, span, thresholdDb));
  },
};
