import { useResult } from '../stores/result.ts';

/** Resolves once nothing is being rebuilt: the result has settled, failed or been cancelled. */
export function rebuildEnded(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useResult.subscribe(check);
    function check(): void {
      if (useResult.getState().status === 'rebuilding') return;
      stop();
      resolve();
    }
    check();
  });
}
