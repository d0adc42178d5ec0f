import type { LucideIcon } from 'lucide-react';
import type { Edit } from '../../../document/edits/edit.ts';
import type { StrokePoint } from '../../../document/edits/region.ts';
import type { Place, Size, View } from '../../pictures/view.ts';

/** The keys that are held down. */
export interface Modifiers {
  shift: boolean;
  alt: boolean;
}

/** A position of the pointer, on the plane and on the pane. */
export interface ToolPointer extends StrokePoint, Modifiers {
  place: Place;
}

interface OptionBase {
  key: string;
  label: string;
  help: string;
  initial: number;
}

interface SliderOption extends OptionBase {
  type?: 'slider';
  min: number;
  max: number;
  unit: string;
}

/** 1 is on and 0 is off. */
interface ToggleOption extends OptionBase {
  type: 'toggle';
}

interface ChoiceOption extends OptionBase {
  type: 'choice';
  choices: readonly { value: number; label: string; help?: string }[];
}

/** A number that the user sets, from which the options bar makes a control. */
export type ToolOption = SliderOption | ToggleOption | ChoiceOption;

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
  /** The edit that `finish` would make now, so that it can be computed ahead. */
  ending?(): Edit;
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
  /** Runs when the user picks the tool up. */
  onChoose?(): void;
  /** Runs when the user chooses it while it is in hand. */
  onChooseAgain?(): void;
  begin(pointer: ToolPointer, context: ToolContext): Gesture;
}
