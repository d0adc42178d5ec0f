import { whyUnavailable } from '../../document/check-settings.ts';
import { DEFAULT_SETTINGS, isRepair, type Settings } from '../../document/settings.ts';
import { transformOf } from '../../dsp/transform/settings.ts';
import { changeSettings, useDocument } from '../stores/document.ts';
import { deviceStorage } from '../web-storage.ts';

export type Mode = 'lab' | 'repair';

const STORAGE_KEY = 'phasebrush.mode';

/** Stands in for storage where the browser blocks that. */
let chosenOnThisVisit: Mode | null = null;

/** Lab comes back with the scope that it was left with. */
let labScope = DEFAULT_SETTINGS.rebuild;

/** The transform that the user set last. One that came with a sample or a file is not passed on. */
let ownTransform = transformOf(DEFAULT_SETTINGS);

useDocument.subscribe(({ document }, { document: before }) => {
  if (!document) return;
  if (!isRepair(document.settings)) labScope = document.settings.rebuild;
  if (document.source !== before?.source || document.settings === before.settings) return;
  const [now, then] = [transformOf(document.settings), transformOf(before.settings)];
  if (JSON.stringify(now) !== JSON.stringify(then)) ownTransform = now;
});

export function modeOf(settings: Settings): Mode {
  return isRepair(settings) ? 'repair' : 'lab';
}

function scopeOf(mode: Mode): Settings['rebuild'] {
  return mode === 'repair' ? 'needed' : labScope;
}

function chosenMode(): Mode | null {
  const stored = deviceStorage.get(STORAGE_KEY);
  return stored === 'lab' || stored === 'repair' ? stored : chosenOnThisVisit;
}

/** Puts the open document in a mode, and every new one from now on. */
export function chooseMode(mode: Mode): void {
  const { document } = useDocument.getState();
  if (!document) return;
  if (modeOf(document.settings) !== mode && !changeSettings({ rebuild: scopeOf(mode) })) return;
  chosenOnThisVisit = mode;
  deviceStorage.set(STORAGE_KEY, mode);
}

export function toggleMode(): void {
  const { document } = useDocument.getState();
  if (document) chooseMode(isRepair(document.settings) ? 'lab' : 'repair');
}

/** The settings in use, in the mode that the user has chosen, or else in the one that suits. */
export function settingsForNewDocument(suited: Mode): Settings {
  const inUse = useDocument.getState().document?.settings ?? DEFAULT_SETTINGS;
  const fitting = whyUnavailable(inUse.algorithm, ownTransform) ? DEFAULT_SETTINGS : inUse;
  return {
    ...fitting,
    ...ownTransform,
    rebuild: scopeOf(chosenMode() ?? suited),
    linkChannels: true,
  };
}
