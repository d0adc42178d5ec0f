import { useCallback, useSyncExternalStore } from 'react';

/** The style sheets use the same two queries. */
export const PHONE = '(width < 600px)';
export const UPRIGHT = '(width < 900px) and (orientation: portrait)';

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = matchMedia(query);
      list.addEventListener('change', onChange);
      return () => list.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}
