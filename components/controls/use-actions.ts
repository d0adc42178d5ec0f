import { useEffect, useRef } from 'react';
import { offerActions, type Action } from '../../app/actions.ts';
import { bindKeys } from './use-shortcut.ts';

/** Puts actions in the command palette and binds their keys, while the component is mounted. */
export function useActions(actions: readonly Action[]): void {
  // No effect event, since a list that opens asks what fits while it renders.
  const latest = useRef(actions);
  useEffect(() => {
    latest.current = actions;
  });
  // Text, so that a fresh array of the same actions does not register again.
  const listing = JSON.stringify(actions);
  useEffect(() => {
    const offered = (JSON.parse(listing) as Action[]).map((action, index) => ({
      ...action,
      run: () => latest.current[index]?.run(),
      fits: () => latest.current[index]?.fits?.() ?? true,
    }));
    const undoings = offered.flatMap(({ keys, label, run, fits }) =>
      keys
        ? bindKeys({
            combinations: keys,
            description: label,
            fits,
            run: (event) => void (event.repeat || run()),
          })
        : [],
    );
    undoings.push(offerActions(offered));
    return () => undoings.forEach((undo) => undo());
  }, [listing]);
}
