import { create } from 'zustand';
import { shapeOfResult } from '../../../document/document.ts';
import { axesOf } from '../../../document/edits/layout.ts';
import type { Bounds, Region } from '../../../document/edits/region.ts';
import { flattened } from '../../../document/edits/regions/flatten.ts';
import {
  outlineBounds,
  shiftBounds,
  type Outline,
  type Point,
} from '../../../document/edits/regions/outline.ts';
import { gridOf } from '../../../dsp/transform/grid.ts';
import { paintingTransform } from '../../pictures/resolution.ts';
import { useDocument } from '../../stores/document.ts';
import type { TimeRange } from '../../stores/transport.ts';
import { hasSoundMoved } from '../time/places.ts';
import { warn, withdrawWarning } from './warn.ts';

export const NO_OFFSET: Point = { seconds: 0, hertz: 0 };

export interface Selection {
  /** As it was drawn, without harmonics. Null when nothing is selected. */
  drawn: Outline | null;
  /** How far it has been moved since. */
  offset: Point;
  withHarmonics: boolean;
  /** How many multiples of its frequencies "with harmonics" takes, the first included. */
  harmonics: number;
  featherSeconds: number;
  featherHz: number;
}

interface SelectionState extends Selection {
  /** What a gesture in progress would make of the selection. */
  draft: Partial<Selection> | null;
}

export const useSelection = create<SelectionState>(() => ({
  drawn: null,
  offset: NO_OFFSET,
  withHarmonics: false,
  harmonics: 8,
  featherSeconds: 0.005,
  featherHz: 30,
  draft: null,
}));

export function sum(a: Point, b: Point): Point {
  return { seconds: a.seconds + b.seconds, hertz: a.hertz + b.hertz };
}

/** All the time and frequency that the sound has. */
export function soundBounds(): Bounds {
  const { document } = useDocument.getState();
  if (!document) return { startSeconds: 0, endSeconds: 0, lowHz: 0, highHz: 0 };
  const { length, sampleRate } = shapeOfResult(document);
  return { startSeconds: 0, endSeconds: length / sampleRate, lowHz: 0, highHz: sampleRate / 2 };
}

/** The part of some bounds that lies in the sound, if any does. */
export function withinSound(bounds: Bounds): Bounds | null {
  const whole = soundBounds();
  const startSeconds = Math.max(bounds.startSeconds, 0);
  const endSeconds = Math.min(bounds.endSeconds, whole.endSeconds);
  const lowHz = Math.max(bounds.lowHz, 0);
  const highHz = Math.min(bounds.highHz, whole.highHz);
  return startSeconds < endSeconds && lowHz < highHz
    ? { startSeconds, endSeconds, lowHz, highHz }
    : null;
}

/** Whether some of the bounds lie in the sound. If not, says so of `subject`. */
export function checkWithinSound(bounds: Bounds, subject: string): boolean {
  if (withinSound(bounds)) return true;
  const { endSeconds, highHz } = soundBounds();
  warn(
    `${subject} outside the sound, so nothing was changed. Stay within 0 to ${Number(endSeconds.toFixed(3))} s and 0 to ${highHz} Hz.`,
  );
  return false;
}

/** All that is selected, harmonics included. */
export function outlineOf({ drawn, offset, withHarmonics, harmonics }: Selection): Outline | null {
  if (!drawn) return null;
  const all: Outline = withHarmonics ? { form: 'harmonics', of: drawn, count: harmonics } : drawn;
  return shifted(all, offset);
}

function shifted(outline: Outline, by: Point): Outline {
  if (by.seconds === 0 && by.hertz === 0) return outline;
  if (outline.form === 'rectangle') return { ...outline, ...shiftBounds(outline, by) };
  return { form: 'shifted', of: outline, by };
}

/** The change to the selection that selects an outline, alone or with what is selected now. */
export function selecting(outline: Outline, add: boolean): Partial<Selection> {
  const { drawn, offset } = useSelection.getState();
  const both = add && drawn;
  return {
    drawn: both ? flattened({ form: 'union', parts: [shifted(drawn, offset), outline] }) : outline,
    offset: NO_OFFSET,
  };
}

/** Selects an outline, or says why not and keeps the selection. */
export function select(outline: Outline, add = false): boolean {
  const bounds = outline.form === 'rectangle' ? outline : outlineBounds(outline);
  if (!(bounds.startSeconds < bounds.endSeconds && bounds.lowHz < bounds.highHz)) {
    warn(
      'That selection is empty, so nothing was changed. It must end after it starts, and reach from a lower frequency to a higher one.',
    );
    return false;
  }
  if (!checkWithinSound(bounds, 'That selection lies')) return false;
  withdrawWarning();
  useSelection.setState(selecting(outline, add));
  return true;
}

export function selectAll(): void {
  select({ form: 'rectangle', ...soundBounds() });
}

export function deselect(): void {
  useSelection.setState({ drawn: null, offset: NO_OFFSET });
}

/** The bounds of what was drawn, where it lies now, within the sound. */
export function selectedBounds(): Bounds | null {
  const { drawn, offset } = useSelection.getState();
  return drawn && withinSound(shiftBounds(outlineBounds(drawn), offset));
}

export function selectedSeconds(): TimeRange | null {
  const bounds = selectedBounds();
  return bounds && { startSeconds: bounds.startSeconds, endSeconds: bounds.endSeconds };
}

/** A selection's region, for an edit. Without one, tells the user and gives null. */
export function regionOf(selection: Selection = useSelection.getState()): Region | null {
  const { document } = useDocument.getState();
  const outline = outlineOf(selection);
  if (!outline || !document) {
    warn('Nothing is selected. Drag with a selection tool, or enter its bounds.');
    return null;
  }
  const bounds = outlineBounds(outline);
  if (!checkWithinSound(bounds, 'The selection lies')) return null;
  const feather = { featherSeconds: selection.featherSeconds, featherHz: selection.featherHz };

  // A box keeps its exact sides, which healing needs, but a thin one can miss every coefficient.
  const { frameSeconds, binHz } = axesOf(
    gridOf(paintingTransform(document)),
    document.source.sampleRate,
  );
  const isBox =
    outline.form === 'rectangle' &&
    bounds.endSeconds - bounds.startSeconds + feather.featherSeconds >= frameSeconds &&
    bounds.highHz - bounds.lowHz + feather.featherHz >= binHz;
  return isBox ? { shape: 'box', ...bounds, ...feather } : { shape: 'area', outline, ...feather };
}

/** A selection marks a part of one sound, which is no longer there after a cut, stretch or shift. */
export function onPlacesLost(forget: () => void): void {
  useDocument.subscribe(({ document }, { document: before }) => {
    if (!document || !before) return;
    if (document.source !== before.source || hasSoundMoved(before, document)) forget();
  });
}

onPlacesLost(deselect);
