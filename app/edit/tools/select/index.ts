import { Lasso, Paintbrush, SquareDashed, WandSparkles } from 'lucide-react';
import { boundsAround, type Outline } from '../../../../document/edits/regions/outline.ts';
import { select, selecting, useSelection, withinSound } from '../../selection/selection.ts';
import { wandOutline } from '../../selection/wand.ts';
import { warn } from '../../selection/warn.ts';
import { useCursor } from '../../../stores/cursor.ts';
import { beginStroke, brushOptions } from '../brush.ts';
import type { Tool, ToolContext } from '../tool.ts';
import { beginOutline, orMove, pixelsBetween } from './gestures.ts';

const COMMON = { group: 'Select', cursor: 'crosshair' };
const THEN = 'Drag the selection to move it. Shift adds to it, and Alt copies it.';
const LASSO_STEP_PX = 2;

const rectangle: Tool = {
  ...COMMON,
  label: 'Rectangle',
  help: `Drag over a time and a band to select them. ${THEN}`,
  icon: SquareDashed,
  shortcut: 'r',
  options: [],
  begin: orMove((first, context) =>
    beginOutline(first, context, (pointer) => {
      const bounds = boundsAround([first, pointer]);
      return { form: 'rectangle', ...(withinSound(bounds) ?? bounds) };
    }),
  ),
};

const lasso: Tool = {
  ...COMMON,
  label: 'Lasso',
  help: `Draw around a sound to select it. ${THEN}`,
  icon: Lasso,
  shortcut: 'q',
  options: [],
  begin: orMove((first, context) => {
    let points = [{ seconds: first.seconds, hertz: first.hertz }];
    let last = first;
    return beginOutline(first, context, (pointer) => {
      const { x, y } = pixelsBetween(last, pointer, context);
      if (Math.hypot(x, y) >= LASSO_STEP_PX) {
        last = pointer;
        points = [...points, { seconds: pointer.seconds, hertz: pointer.hertz }];
      }
      return { form: 'polygon', points, scale: context.view.scale };
    });
  }),
};

const brush: Tool = {
  ...COMMON,
  label: 'Selection brush',
  help: `Paint over a sound to select it. ${THEN}`,
  icon: Paintbrush,
  shortcut: 'a',
  options: brushOptions(24, 0).filter(({ key }) => key === 'size'),
  begin: orMove((first, context) => {
    let outline: Outline;
    const tracing: ToolContext = {
      ...context,
      options: { ...context.options, softness: 0 },
      preview: () => useSelection.setState({ draft: selecting(outline, first.shift) }),
      commit: () => select(outline, first.shift),
    };
    // The stroke is only traced: this edit reaches neither the picture nor the document.
    return beginStroke(first, tracing, (region) => {
      outline = { form: 'brush', path: region };
      return { kind: 'gain', enabled: false, channel: null, region, gainDb: 0 };
    });
  }),
};

const wand: Tool = {
  ...COMMON,
  label: 'Magic wand',
  help: `Click a sound to select all that joins it. ${THEN}`,
  icon: WandSparkles,
  shortcut: 'w',
  options: [
    {
      key: 'toleranceDb',
      label: 'Tolerance',
      help: 'How much quieter than the clicked point a sound may be and still be selected.',
      min: 1,
      max: 60,
      initial: 36,
      unit: 'dB',
    },
  ],
  begin: orMove(({ place, shift }, { options }) => ({
    move() {},
    finish() {
      const scene = useCursor.getState().scenes.target;
      const outline = scene && wandOutline(scene, place, options.toleranceDb);
      if (outline) select(outline, shift);
      else warn('The wand finds no sound there. Click a brighter part of the spectrogram.');
    },
  })),
};

export const SELECT_TOOLS: Tool[] = [rectangle, lasso, brush, wand];
