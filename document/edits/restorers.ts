/**
 * The signal processing of the edits that restore a sound. Here it is at hand from the start, which
 * lets the library render at once. The page's build takes `restorers-on-demand.ts` in this file's place.
 */
import * as list from './restorer-list.ts';

export type Restorers = typeof list;

export function loadRestorers(): Promise<void> {
  return Promise.resolve();
}

export function restorers(): Restorers {
  return list;
}
