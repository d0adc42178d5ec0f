import { create } from 'zustand';
import type { Edit } from '../../../document/edits/edit.ts';
import { hertzAt, secondsAt, type Place, type Size } from '../../pictures/view.ts';
import { addEdit, useDocument } from '../../stores/document.ts';
import { holdView, useView } from '../../stores/view.ts';
import type { Gesture, Modifiers, Tool, ToolPointer } from './tool.ts';
import { useToolbox } from './toolbox.ts';

interface GestureState {
  gesture: Gesture | null;
  /** The edit that the gesture would make if it ended now. */
  draft: Edit | null;
}

/** The one gesture in progress, whether by mouse, pen, finger or keyboard. */
export const useGesture = create<GestureState>(() => ({ gesture: null, draft: null }));

const NO_KEYS: Modifiers = { shift: false, alt: false };

function pointerAt(place: Place, pressure: number, keys: Modifiers): ToolPointer {
  const view = useView.getState();
  return {
    ...keys,
    place,
    pressure,
    seconds: secondsAt(view, place.x),
    hertz: hertzAt(view, place.y),
  };
}

export function beginGesture(
  tool: Tool,
  place: Place,
  pressure: number,
  size: Size,
  keys = NO_KEYS,
): void {
  if (!useDocument.getState().document) return;
  const view = useView.getState();
  const gesture = tool.begin(pointerAt(place, pressure, keys), {
    view,
    size,
    channel: view.channel,
    options: useToolbox.getState().options,
    preview: (draft) => useGesture.setState({ draft }),
    commit: addEdit,
  });
  holdView(true);
  useGesture.setState({ gesture });
}

export function moveGesture(place: Place, pressure: number, keys = NO_KEYS): void {
  useGesture.getState().gesture?.move(pointerAt(place, pressure, keys));
}

export function finishGesture(): void {
  useGesture.getState().gesture?.finish?.();
  dropGesture();
}

/** Ends the gesture and makes no edit. */
export function dropGesture(): void {
  holdView(false);
  useGesture.setState({ gesture: null, draft: null });
}

// A stroke belongs to the sound that it was begun on.
useDocument.subscribe(({ document }, before) => {
  if (document?.source !== before.document?.source) dropGesture();
});
