import type { Settings } from '../../document/settings.ts';

/** What a tab shows: an autosaved document, or a sample that has no changes to save. */
interface Shown {
  id?: string;
  sample?: { name: string; settings: Settings };
}

const KEY = 'phasebrush.shown';

/** Session storage belongs to one tab, and outlives a reload and a crash. */
export function rememberShown(shown: Shown): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(shown));
  } catch {
    // A reload then opens the latest document, as a new tab does.
  }
}

export function recallShown(): Shown | null {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
  } catch {
    return null;
  }
}
