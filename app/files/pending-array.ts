import { create } from 'zustand';
import { byteSourceOf, type ByteSource } from '../../formats/byte-source.ts';
import type { ArrayLayout } from '../../document/arrays/npy-layout.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { notify } from '../stores/notices.ts';

/** An array that waits for the user to say how it was made. */
export interface PendingArray extends ArrayLayout {
  file: File;
  isComplex: boolean;
}

export const usePendingArray = create<{ array: PendingArray | null }>(() => ({ array: null }));

const HEAD_BYTES = 2 ** 17;

export async function bytesOf(file: File, count = file.size): Promise<ByteSource> {
  return byteSourceOf(new Uint8Array(await file.slice(0, count).arrayBuffer()), file.size);
}

/** Brings up the dialog for a .npy file, or says why its header rules it out. */
export async function askAboutArray(file: File): Promise<void> {
  try {
    const { readNpyHeader } = await import('../../formats/arrays/npy.ts');
    const { layoutOf } = await import('../../document/arrays/npy-layout.ts');
    const { shape, isComplex } = readNpyHeader(await bytesOf(file, HEAD_BYTES));
    usePendingArray.setState({ array: { ...layoutOf(shape), file, isComplex } });
  } catch (thrown) {
    notify('error', `Could not open “${file.name}”. ${messageOf(thrown)}`);
  }
}

export function dismissArray(): void {
  usePendingArray.setState({ array: null });
}
