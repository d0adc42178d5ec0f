import { create } from 'zustand';

/** Something that the user can ask for, with all that a button, a menu or a key needs of it. */
export interface Action {
  /** No two actions share one. */
  label: string;
  help?: string;
  /** Combinations such as `e` or `mod+shift+z`. The first is the one that is shown. */
  keys?: readonly string[];
  /** Puts it in the picture's menu while something is selected, or while nothing is. */
  menu?: 'selection' | 'picture';
  /** It acts on the selection's time at all frequencies, and the menu lists it with its like. */
  takesTime?: boolean;
  /** Whether it makes sense now. It is asked when a list opens, and when its key is pressed. */
  fits?(): boolean;
  run(): unknown;
}

/** The actions of everything that is on the screen, newest last. */
const useActionRegistry = create<{ actions: readonly Action[] }>(() => ({ actions: [] }));

/** Lists actions until the function that it returns is called. */
export function offerActions(offered: readonly Action[]): () => void {
  useActionRegistry.setState(({ actions }) => ({ actions: [...actions, ...offered] }));
  return () =>
    useActionRegistry.setState(({ actions }) => ({
      actions: actions.filter((action) => !offered.includes(action)),
    }));
}

export function fittingActions(): Action[] {
  return useActionRegistry.getState().actions.filter((action) => action.fits?.() ?? true);
}
