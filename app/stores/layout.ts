import { create } from 'zustand';
import { modeOf, type Mode } from '../edit/mode.ts';
import { deviceStorage } from '../web-storage.ts';
import { useDocument } from './document.ts';
import { useSecondLayer } from './second-layer.ts';

/** The panel lies beside the picture, or on an upright screen under it, as a sheet. */
export type Part = 'panel' | 'sheet' | `${Mode}Pane`;

interface Size {
  isOpen: boolean;
  /** The panel's is in pixels, the others' in percent. Null leaves it to the window's size. */
  size: number | null;
}

export const SIZE_RANGES: Record<Part, { min: number; max: number }> = {
  panel: { min: 240, max: 560 },
  sheet: { min: 20, max: 70 },
  labPane: { min: 16, max: 80 },
  repairPane: { min: 16, max: 80 },
};

const DEFAULTS: Record<Part, Size> = {
  panel: { isOpen: true, size: null },
  sheet: { isOpen: false, size: null },
  labPane: { isOpen: true, size: null },
  repairPane: { isOpen: false, size: null },
};

const STORAGE_KEY = 'phasebrush.layout';

function within(part: Part, size: number): number {
  return Math.min(Math.max(size, SIZE_RANGES[part].min), SIZE_RANGES[part].max);
}

function remembered(): Record<Part, Size> {
  const parts = { ...DEFAULTS };
  try {
    const stored = JSON.parse(deviceStorage.get(STORAGE_KEY) ?? '');
    for (const part of Object.keys(parts) as Part[]) {
      const { isOpen, size } = stored[part] ?? {};
      if (typeof isOpen !== 'boolean') continue;
      parts[part] = { isOpen, size: Number.isFinite(size) ? within(part, size) : null };
    }
  } catch {
    // A first visit, or storage that is blocked or damaged.
  }
  return parts;
}

/** How the Edit workspace shares out the window. All but `isPictureOnly` outlasts the visit. */
export const useLayout = create<Record<Part, Size> & { isPictureOnly: boolean }>(() => ({
  ...remembered(),
  isPictureOnly: false,
}));

function change(part: Part, to: Partial<Size>): void {
  useLayout.setState((layout) => ({ [part]: { ...layout[part], ...to } }));
  deviceStorage.setJson(STORAGE_KEY, useLayout.getState());
}

export function showPart(part: Part, isOpen = true): void {
  change(part, { isOpen });
  useLayout.setState({ isPictureOnly: false });
}

/** Null gives it its usual size. Well under its least size, it collapses. */
export function resizePart(part: Part, size: number | null): void {
  if (size !== null && size < SIZE_RANGES[part].min / 2) change(part, { isOpen: false });
  else change(part, { size: size === null ? null : within(part, size) });
}

export function togglePictureOnly(): void {
  useLayout.setState(({ isPictureOnly }) => ({ isPictureOnly: !isPictureOnly }));
}

export function resetLayout(): void {
  for (const [part, size] of Object.entries(DEFAULTS)) change(part as Part, size);
}

// Whoever chooses a picture for the second pane wants to see it.
useSecondLayer.subscribe(() => {
  const { document } = useDocument.getState();
  if (document) change(`${modeOf(document.settings)}Pane`, { isOpen: true });
});
