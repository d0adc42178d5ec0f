import { useEffect, useEffectEvent } from 'react';
import { offerActions, type Action } from '../../app/actions.ts';
import { bindKeys } from './use-shortcut.ts';

/** Puts actions in the command palette and binds their keys, while the component is mounted. */
export function useActions(actions: readonly Action[]): void {
  const run = useEffectEvent((index: number) => actions[index]?.run());
  const fits = useEffectEvent((index: number) => actions[index]?.fits?.() ?? true);
  // Text, so that a fresh array of the same actions does not register again.
  const listing = JSON.stringify(actions);
  useEffect(() => {
    const offered = (JSON.parse(listing) as Action[]).map((action, index) => ({
      ...action,
      run: () => run(index),
      fits: () => fits(index),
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
