import { bandsAt, type Outline, type Point } from '../../../../document/edits/regions/outline.ts';
import { shiftSelection } from '../../selection/move.ts';
import {
  deselect,
  outlineOf,
  select,
  selectedBounds,
  selecting,
  soundBounds,
  sum,
  useSelection,
} from '../../selection/selection.ts';
import type { Gesture, Tool, ToolContext, ToolPointer } from '../tool.ts';

/** A pointer that stays within this is a click, and a drag that strays less keeps its time or pitch. */
const SLACK_PX = 4;

export function pixelsBetween(
  a: ToolPointer,
  b: ToolPointer,
  { size }: ToolContext,
): { x: number; y: number } {
  return {
    x: Math.abs(b.place.x - a.place.x) * size.width,
    y: Math.abs(b.place.y - a.place.y) * size.height,
  };
}

/** Shows the outline as it is dragged out, and selects it on release. A click deselects. */
export function beginOutline(
  first: ToolPointer,
  context: ToolContext,
  outlineTo: (pointer: ToolPointer) => Outline,
): Gesture {
  let outline: Outline | null = null;
  return {
    move(pointer) {
      const { x, y } = pixelsBetween(first, pointer, context);
      if (!outline && Math.max(x, y) < SLACK_PX) return;
      outline = outlineTo(pointer);
      useSelection.setState({ draft: selecting(outline, first.shift) });
    },
    finish() {
      if (outline) select(outline, first.shift);
      else if (!first.shift) deselect();
    },
  };
}

/** Whether a press there takes hold of the selection. With all selected, there would be no way to draw another. */
function grabsSelection({ seconds, hertz }: Point): boolean {
  const outline = outlineOf(useSelection.getState());
  if (!outline) return false;
  const isAll =
    outline.form === 'rectangle' &&
    JSON.stringify(selectedBounds()) === JSON.stringify(soundBounds());
  return !isAll && bandsAt(outline, seconds).some(([low, high]) => low <= hertz && hertz <= high);
}

function beginMove(first: ToolPointer, context: ToolContext): Gesture {
  const { offset } = useSelection.getState();
  let by: Point = { seconds: 0, hertz: 0 };
  let copies = first.alt;
  return {
    move(pointer) {
      const { x, y } = pixelsBetween(first, pointer, context);
      by = {
        seconds: x < SLACK_PX ? 0 : pointer.seconds - first.seconds,
        hertz: y < 2 * SLACK_PX ? 0 : pointer.hertz - first.hertz,
      };
      copies = first.alt || pointer.alt;
      useSelection.setState({ draft: { offset: sum(offset, by) } });
    },
    finish() {
      if (by.seconds !== 0 || by.hertz !== 0) shiftSelection(by, copies ? 'copy' : 'move');
    },
  };
}

/** A press inside the selection drags its sound. Anywhere else, or with Shift, `begin` takes it. */
export function orMove(begin: Tool['begin']): Tool['begin'] {
  return (pointer, context) =>
    (!pointer.shift && grabsSelection(pointer) ? beginMove : begin)(pointer, context);
}
