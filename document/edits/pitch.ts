import type { EditBase, EditKind } from './kind.ts';
import { ALL_FRAMES } from './segment.ts';

/** Moves every frequency by the same interval, and keeps the length. */
export interface PitchEdit extends EditBase {
  kind: 'pitch';
  semitones: number;
}

export const PITCH_RANGE = { min: -24, max: 24 };

export function pitchEdit(semitones: number): PitchEdit {
  return { kind: 'pitch', enabled: true, channel: null, semitones };
}

export const pitch: EditKind<PitchEdit> = {
  label: 'Pitch',
  parameters: [
    {
      key: 'semitones',
      label: 'Pitch',
      help: 'How many semitones higher or lower the sound becomes. Its length stays.',
      ...PITCH_RANGE,
      step: 0.1,
      unit: 'st',
    },
  ],
  reach: () => ALL_FRAMES,
  findsPhase: () => true,
  // The segment is analysed through the warp, so its bins are already in place.
  apply() {},
  warp: ({ semitones }) => ({ time: 1, frequency: 2 ** (semitones / 12) }),
};
