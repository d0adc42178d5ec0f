import type { Edit } from '../../document/edits/edit.ts';

const ABOVE_ANY_HERTZ = 1e6;

/** Cuts a sound into equal stretches of time, and turns the phase of every second one. */
export function alternatingTurns(seconds: number, patches: number, degrees: number): Edit[] {
  const edge = (index: number): number => {
    // Frames reach past both ends of the sound, and belong to the patch next to them.
    if (index === 0) return -1;
    return index === patches ? seconds + 1 : (seconds * index) / patches;
  };
  return Array.from({ length: Math.ceil(patches / 2) }, (_, turned) => ({
    kind: 'rotate',
    enabled: true,
    channel: null,
    degrees,
    region: {
      shape: 'box',
      startSeconds: edge(2 * turned),
      endSeconds: edge(2 * turned + 1),
      lowHz: 0,
      highHz: ABOVE_ANY_HERTZ,
      featherSeconds: 0,
      featherHz: 0,
    },
  }));
}
