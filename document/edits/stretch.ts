import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './segment.ts';

/** Makes the sound `ratio` times as long, at the same pitch. */
export interface StretchEdit extends EditBase {
  kind: 'stretch';
  ratio: number;
}

export const STRETCH_RANGE = { min: 0.25, max: 4 };

export function stretchEdit(ratio: number): StretchEdit {
  return { kind: 'stretch', enabled: true, channel: null, ratio };
}

export const stretch: EditKind<StretchEdit> = {
  label: 'Stretch',
  parameters: [
    {
      key: 'ratio',
      label: 'Stretch',
      help: 'How many times as long the sound becomes. Its pitch stays.',
      ...STRETCH_RANGE,
      step: 0.01,
      unit: 'times',
    },
  ],
  reach: () => ALL_FRAMES,
  findsPhase: () => true,
  // The segment is analysed through the warp, so its frames are already in place.
  apply() {},
  warp: ({ ratio }) => ({ time: ratio, frequency: 1 }),
  lengthAfter: ({ ratio }, length) => Math.max(Math.round(length * ratio), 1),
};
