import { create } from 'zustand';
import type { Layer } from '../../document/pictures/tile.ts';

export type SecondLayer = Exclude<Layer, 'target'>;

/** What the pane under the spectrogram shows. */
export const useSecondLayer = create<{ layer: SecondLayer }>(() => ({ layer: 'phaseError' }));
