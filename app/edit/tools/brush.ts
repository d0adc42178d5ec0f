import type { Edit } from '../../../document/edits/edit.ts';
import type { StrokePoint, StrokeRegion } from '../../../document/edits/region.ts';
import { toScale } from '../../../dsp/frequency-scale.ts';
import { spanOnScale } from '../../pictures/view.ts';
import type { Gesture, ToolContext, ToolOption, ToolPointer } from './tool.ts';

/** Points nearer than this many radii to the last one add nothing that can be seen or heard. */
const LEAST_STEP = 0.15;

export function brushOptions(sizePx: number, softnessPercent: number): ToolOption[] {
  return [
    {
      key: 'size',
      label: 'Size',
      help: 'The width of the brush on screen; zoom in for finer work. The keys [ and ] change it.',
      min: 2,
      max: 200,
      initial: sizePx,
      unit: 'px',
    },
    {
      key: 'softness',
      label: 'Softness',
      help: 'How much of the brush fades out towards its rim. A hard rim can ring.',
      min: 0,
      max: 100,
      initial: softnessPercent,
      unit: '%',
    },
  ];
}

/** Gathers the pointer's path into a stroke, which is previewed as it grows and made on release. */
export function beginStroke(
  first: ToolPointer,
  { view, size, options, preview, commit }: ToolContext,
  editOf: (region: StrokeRegion) => Edit,
): Gesture {
  const { viewport, scale } = view;
  const radiusPx = options.size / 2;
  const radiusSeconds = (radiusPx / size.width) * (viewport.endSeconds - viewport.startSeconds);
  const radiusOnScale = (radiusPx / size.height) * spanOnScale(view);
  const softness = options.softness / 100;
  let points: StrokePoint[] = [];
  let latest = first;

  const edit = (path: StrokePoint[]): Edit =>
    editOf({ shape: 'stroke', points: path, scale, radiusSeconds, radiusOnScale, softness });

  /** The points with the latest one, if that is far enough from the last. */
  function extended(leastStep: number): StrokePoint[] {
    const { seconds, hertz, pressure } = latest;
    const last = points.at(-1);
    if (last) {
      const step = Math.hypot(
        (seconds - last.seconds) / radiusSeconds,
        (toScale(scale, hertz) - toScale(scale, last.hertz)) / radiusOnScale,
        Math.max(pressure - last.pressure, 0), // A pen that bears down in one place counts too.
      );
      if (step <= leastStep) return points;
    }
    return [...points, { seconds, hertz, pressure }];
  }

  function extend(leastStep: number): void {
    const longer = extended(leastStep);
    if (longer === points) return;
    points = longer;
    preview(edit(points));
  }

  extend(0);
  return {
    move(pointer) {
      latest = pointer;
      extend(LEAST_STEP);
    },
    ending: () => edit(extended(0)),
    finish() {
      extend(0);
      commit(edit(points));
    },
  };
}
