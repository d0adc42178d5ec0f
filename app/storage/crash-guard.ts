import { deviceStorage } from '../web-storage.ts';
import { claim } from './claims.ts';

// A mark is set while a document opens. Only a tab that dies or hangs leaves it behind.
const markOf = (id: string): string => `phasebrush.opening.${id}`;

/** Notes that an autosaved document is opening. Call what it returns once that is over. */
export function markOpening(id: string): () => void {
  function finish(): void {
    removeEventListener('pagehide', finish);
    deviceStorage.remove(markOf(id));
  }
  deviceStorage.set(markOf(id), 'unfinished');
  addEventListener('pagehide', finish);
  return finish;
}

/** Whether the last tab to open this document died before it had rebuilt it. */
export async function crashedWhileOpening(id: string): Promise<boolean> {
  if (deviceStorage.get(markOf(id)) === null) return false;
  const answer = await claim(id);
  if (typeof answer === 'object') answer.release();
  return answer !== 'taken'; // A tab that holds the claim is alive, and still at work.
}
