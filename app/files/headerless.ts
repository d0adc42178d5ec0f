import { create } from 'zustand';

/** The file of bare samples whose layout the user is being asked for. */
export const useHeaderless = create<{ file: File | null }>(() => ({ file: null }));

export function askAboutLayout(file: File | null): void {
  useHeaderless.setState({ file });
}
