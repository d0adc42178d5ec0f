import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import { useOpening } from '../files/open.ts';
import { openFirstSample, openSample, RECORDINGS, SIGNALS } from '../samples.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { crashedWhileOpening } from './crash-guard.ts';
import { getDocument, latestDocument, type SavedDocument } from './database.ts';
import { openRecent } from './recent.ts';
import { recallShown } from './tab-memory.ts';

/** False once the user has chosen something, which nothing here may replace. */
function isVacant(): boolean {
  return !useDocument.getState().document && useOpening.getState().name === null;
}

async function findSaved(id: string | undefined): Promise<SavedDocument | undefined> {
  try {
    return (id && (await getDocument(id))) || (await latestDocument());
  } catch {
    return undefined; // The autosave says so as soon as there is work to lose.
  }
}

async function settingsFrom(stored: Settings): Promise<Settings | undefined> {
  // The usual case needs no checking, and so no reader to be fetched.
  const usual = { ...DEFAULT_SETTINGS, linkChannels: true };
  if (JSON.stringify(stored) === JSON.stringify(usual)) return usual;
  return import('../../document/project/read-manifest.ts')
    .then(({ readSettings }) => readSettings(stored))
    .catch(() => undefined);
}

function sayWhereWorkIs(saved: SavedDocument): void {
  notify(
    'warning',
    `Phasebrush stopped while opening “${saved.name}” last time, so it starts with a sample. Your work is kept under Recent.`,
    { label: 'Try again', run: () => void openRecent(saved) },
  );
}

/** Opens what this tab showed before a reload, or else the latest document, or else a sample. */
export async function openFirstDocument(): Promise<void> {
  const shown = recallShown();
  if (shown?.sample) {
    const sample = [...RECORDINGS, ...SIGNALS].find(({ name }) => name === shown.sample?.name);
    const settings = await settingsFrom(shown.sample.settings);
    if (sample && isVacant()) await openSample(sample, settings);
  } else {
    const saved = await findSaved(shown?.id);
    if (saved && (await crashedWhileOpening(saved.id))) sayWhereWorkIs(saved);
    else if (saved && isVacant()) await openRecent(saved);
  }
  if (isVacant()) await openFirstSample();
  // What the user chose meanwhile may yet fail to open.
  else if (!useDocument.getState().document) {
    const stop = useOpening.subscribe(({ name }) => {
      if (name !== null) return;
      stop();
      if (isVacant()) void openFirstSample();
    });
  }
}
