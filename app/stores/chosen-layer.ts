import { create } from 'zustand';
import { isTimeline, type Edit } from '../../document/edits/edit.ts';
import { isLayer, RECORDING } from '../../document/edits/layer.ts';
import { isWarp, setsLevel } from '../../document/steps/steps.ts';

/** The key of the layer that new edits go on. */
export const useChosenLayer = create<string>(() => RECORDING);

/** The chosen layer, or the recording if that is gone or switched off. */
export function chosenAmong(edits: readonly Edit[], key = useChosenLayer.getState()): string {
  return edits.some((edit) => isLayer(edit) && edit.enabled && edit.key === key) ? key : RECORDING;
}

/** Edits of time and of level are for all layers, and so name none. */
export function layerForNewEdit(edits: readonly Edit[], edit: Edit): string | undefined {
  const key = chosenAmong(edits);
  const isForAll = isLayer(edit) || isTimeline(edit) || isWarp(edit) || setsLevel(edit);
  return isForAll || key === RECORDING ? undefined : key;
}
