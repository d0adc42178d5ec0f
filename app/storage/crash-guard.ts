import { claim } from './claims.ts';

// A mark is set while a document opens. Only a tab that dies or hangs leaves it behind.
const markOf = (id: string): string => `phasebrush.opening.${id}`;

function setMark(id: string, isSet: boolean): void {
  try {
    if (isSet) localStorage.setItem(markOf(id), 'unfinished');
    else localStorage.removeItem(markOf(id));
  } catch {
    // Where this storage is blocked, that of the documents is too.
  }
}

/** Notes that an autosaved document is opening. Call what it returns once that is over. */
export function markOpening(id: string): () => void {
  function finish(): void {
    removeEventListener('pagehide', finish);
    setMark(id, false);
  }
  setMark(id, true);
  addEventListener('pagehide', finish);
  return finish;
}

/** Whether the last tab to open this document died before it had rebuilt it. */
export async function crashedWhileOpening(id: string): Promise<boolean> {
  try {
    if (localStorage.getItem(markOf(id)) === null) return false;
  } catch {
    return false;
  }
  const answer = await claim(id);
  if (typeof answer === 'object') answer.release();
  return answer !== 'taken'; // A tab that holds the claim is alive, and still at work.
}
