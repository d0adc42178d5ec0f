/** Stands in for `restorers.ts` in the page and its job worker, whose first view restores nothing. */
import type { Restorers } from './restorers.ts';

let list: Restorers | undefined;

export async function loadRestorers(): Promise<void> {
  list ??= await import('./restorer-list.ts');
}

export function restorers(): Restorers {
  if (!list) throw new Error('An edit was computed before `prepareEdits` had loaded its code.');
  return list;
}
