import type { Settings } from '../../document/settings.ts';
import { tabStorage } from '../web-storage.ts';

/** What a tab shows: an autosaved document, or a sample that has no changes to save. */
interface Shown {
  id?: string;
  sample?: { name: string; settings: Settings };
}

const KEY = 'phasebrush.shown';

/** Where that fails, a reload opens the latest document, as a new tab does. */
export function rememberShown(shown: Shown): void {
  tabStorage.setJson(KEY, shown);
}

export function recallShown(): Shown | null {
  return tabStorage.getJson(KEY) as Shown | null;
}
