import type { LucideIcon } from 'lucide-react';
import type { Edit } from '../../dsp/edits/edit.ts';
import type { StrokePoint } from '../../dsp/edits/region.ts';
import type { Place, Size, View } from '../pictures/view.ts';

/** A position of the pointer, on the plane and on the pane. */
export interface ToolPointer extends StrokePoint {
  place: Place;
}

/** A number that the user sets, from which the options bar makes a slider. */
export interface ToolOption {
  key: string;
  label: string;
  help: string;
  min: number;
  max: number;
  initial: number;
  unit: string;
}

export type OptionValues = Readonly<Record<string, number>>;

/** How things stand when a gesture begins, and its ways to act on the document. */
export interface ToolContext {
  view: View;
  /** Of the pane, in CSS pixels. */
  size: Size;
  channel: number | null;
  options: OptionValues;
  /** Shows an edit without making it, until the gesture ends. */
  preview(edit: Edit): void;
  commit(edit: Edit): void;
}

/** One use of a tool, from press to release. A cancelled gesture is dropped without `finish`. */
export interface Gesture {
  move(pointer: ToolPointer): void;
  finish?(): void;
}

export interface Tool {
  label: string;
  help: string;
  icon: LucideIcon;
  shortcut: string;
  /** Tools of a group stand together in the rail. */
  group: string;
  /** A CSS cursor. */
  cursor: string;
  /** A tool with a `size` gets a brush outline. */
  options: readonly ToolOption[];
  begin(pointer: ToolPointer, context: ToolContext): Gesture;
}
