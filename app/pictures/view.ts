import { fromScale, toScale, type FrequencyScale } from '../../dsp/frequency-scale.ts';

/** A part of the time-frequency plane. */
export interface Viewport {
  startSeconds: number;
  endSeconds: number;
  lowHz: number;
  highHz: number;
}

/** How the plane is laid over a plot. */
export interface View {
  viewport: Viewport;
  scale: FrequencyScale;
}

/** A place on a plot, as shares of its size: `x` from the left and `y` from the bottom. */
export interface Place {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export function secondsAt({ viewport }: View, x: number): number {
  return viewport.startSeconds + x * (viewport.endSeconds - viewport.startSeconds);
}

export function xOf({ viewport }: View, seconds: number): number {
  return (seconds - viewport.startSeconds) / (viewport.endSeconds - viewport.startSeconds);
}

/** The height of the view in the unit of its scale: hertz, octaves or mels. */
export function spanOnScale({ viewport, scale }: View): number {
  return toScale(scale, viewport.highHz) - toScale(scale, viewport.lowHz);
}

export function hertzAt(view: View, y: number): number {
  return fromScale(view.scale, toScale(view.scale, view.viewport.lowHz) + y * spanOnScale(view));
}

export function yOf(view: View, hertz: number): number {
  const { scale, viewport } = view;
  return (toScale(scale, hertz) - toScale(scale, viewport.lowHz)) / spanOnScale(view);
}
