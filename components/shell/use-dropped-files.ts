import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';

interface Taker {
  prompt: string;
  take(files: File[]): void;
}

export const useDropTaker = create<{ taker: Taker | null }>(() => ({ taker: null }));

/** While the component is mounted, files dropped anywhere go to `take` and are not opened. */
export function useDroppedFiles(prompt: string, take: Taker['take']): void {
  const onDrop = useEffectEvent(take);
  useEffect(() => {
    useDropTaker.setState({ taker: { prompt, take: (files) => onDrop(files) } });
    return () => useDropTaker.setState({ taker: null });
  }, [prompt]);
}
