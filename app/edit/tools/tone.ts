import { PenTool, Slash } from 'lucide-react';
import type { StrokePoint } from '../../../document/edits/region.ts';
import { tone, type ToneEdit } from '../../../document/edits/tone.ts';
import { fromScale, toScale } from '../../../dsp/frequency-scale.ts';
import { spanOnScale } from '../../pictures/view.ts';
import type { Tool, ToolContext, ToolOption, ToolPointer } from './tool.ts';

/** The length of a path's pieces on screen. Shorter ones would follow the pixels' staircase. */
const STEP_PX = 3;
const SKETCH_RADIUS_PX = 1;

const INITIAL: Record<string, number> = { levelDb: -24, harmonics: 1, rollOffDb: 6 };

const OPTIONS: ToolOption[] = [
  ...tone.parameters.map((parameter) => ({ ...parameter, initial: INITIAL[parameter.key] })),
  {
    type: 'toggle',
    key: 'snap',
    label: 'Snap to notes',
    help: 'Keeps to the notes of the equal-tempered scale, with A4 at 440 Hz.',
    initial: 0,
  },
];

function pointOf({ seconds, hertz, pressure }: StrokePoint, { options }: ToolContext): StrokePoint {
  const nearestNote = 440 * 2 ** (Math.round(12 * Math.log2(hertz / 440)) / 12);
  return { seconds, hertz: options.snap && hertz > 0 ? nearestNote : hertz, pressure };
}

function pixelsBetween(a: ToolPointer, b: ToolPointer, { size }: ToolContext): number {
  return Math.hypot((b.place.x - a.place.x) * size.width, (b.place.y - a.place.y) * size.height);
}

/** The points after `from` of a line that is straight on the screen, whatever the axis. */
function lineTo(
  from: StrokePoint,
  to: StrokePoint,
  pixels: number,
  { view }: ToolContext,
): StrokePoint[] {
  const count = Math.max(Math.floor(pixels / STEP_PX), 1);
  const [low, high] = [toScale(view.scale, from.hertz), toScale(view.scale, to.hertz)];
  return Array.from({ length: count }, (_, index) => {
    const share = (index + 1) / count;
    return {
      seconds: from.seconds + share * (to.seconds - from.seconds),
      hertz: fromScale(view.scale, low + share * (high - low)),
      pressure: from.pressure + share * (to.pressure - from.pressure),
    };
  });
}

function toneEdit(points: StrokePoint[], { view, size, channel, options }: ToolContext): ToneEdit {
  const { startSeconds, endSeconds } = view.viewport;
  const { levelDb, harmonics, rollOffDb } = options;
  const region = {
    shape: 'stroke' as const,
    points,
    scale: view.scale,
    radiusSeconds: (SKETCH_RADIUS_PX / size.width) * (endSeconds - startSeconds),
    radiusOnScale: (SKETCH_RADIUS_PX / size.height) * spanOnScale(view),
    softness: 1,
  };
  return { kind: 'tone', enabled: true, channel, region, levelDb, harmonics, rollOffDb };
}

export const tonePen: Tool = {
  label: 'Tone pen',
  help: 'Draw a melody freehand: a clean tone follows the line. Shift holds the pitch.',
  icon: PenTool,
  shortcut: 'p',
  group: 'Draw',
  cursor: 'crosshair',
  options: OPTIONS,
  begin(first, context) {
    let points = [pointOf(first, context)];
    let last = first;
    context.preview(toneEdit(points, context));
    return {
      move(pointer) {
        const pixels = pixelsBetween(last, pointer, context);
        if (pixels < STEP_PX) return;
        const next = pointer.shift ? { ...pointer, hertz: last.hertz } : pointer;
        const added = lineTo(last, next, pixels, context);
        points = [...points, ...added.map((point) => pointOf(point, context))];
        last = next;
        context.preview(toneEdit(points, context));
      },
      finish: () => context.commit(toneEdit(points, context)),
    };
  },
};

export const toneLine: Tool = {
  label: 'Tone line',
  help: 'Drag from one point to another for a steady tone or an even glide. Shift keeps it level.',
  icon: Slash,
  shortcut: 'g',
  group: 'Draw',
  cursor: 'crosshair',
  options: OPTIONS,
  begin(first, context) {
    let from = pointOf(first, context);
    let edit = toneEdit([from], context);
    context.preview(edit);
    return {
      move(pointer) {
        // A pen lands and lifts lightly, so the firmest touch counts for the whole line.
        const pressure = Math.max(from.pressure, pointer.pressure);
        from = { ...from, pressure };
        const hertz = pointer.shift ? from.hertz : pointer.hertz;
        const to = pointOf({ seconds: pointer.seconds, hertz, pressure }, context);
        const pixels = pixelsBetween(first, pointer, context);
        edit = toneEdit([from, ...lineTo(from, to, pixels, context)], context);
        context.preview(edit);
      },
      finish: () => context.commit(edit),
    };
  },
};
