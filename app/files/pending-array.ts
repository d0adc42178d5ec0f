import { create } from 'zustand';
import type { ArrayOutline } from '../../document/arrays/preview.ts';
import type { ArrayReader } from './array-reader.ts';

/** An array or picture that waits for the user to say how it was made. */
export interface PendingArray extends ArrayOutline {
  /** Tells one opening of a file from the next. */
  id: number;
  file: File;
  reader: ArrayReader;
}

export const usePendingArray = create<{ array: PendingArray | null; isExportingMel: boolean }>(
  () => ({
    array: null,
    isExportingMel: false,
  }),
);

let lastId = 0;

/** Brings up the dialog for a file, or rejects with why no description could open it. */
export async function askAboutArray(file: File): Promise<void> {
  const id = ++lastId;
  const reader = (await import('./array-reader.ts')).createArrayReader();
  try {
    const outline = await reader.read(file);
    if (id !== lastId) return reader.close();
    dismissArray();
    usePendingArray.setState({ array: { ...outline, id, file, reader } });
  } catch (thrown) {
    reader.close();
    throw thrown;
  }
}

export function dismissArray(): void {
  usePendingArray.getState().array?.reader.close();
  usePendingArray.setState({ array: null });
}

export function askAboutMelExport(): void {
  usePendingArray.setState({ isExportingMel: true });
}

export function dismissMelExport(): void {
  usePendingArray.setState({ isExportingMel: false });
}
