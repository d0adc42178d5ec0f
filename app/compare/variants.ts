import { create } from 'zustand';
import { checkSettings } from '../../document/check-settings.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import { notify } from '../stores/notices.ts';
import { deviceStorage } from '../web-storage.ts';
import { labelsOf } from './variant-labels.ts';

export interface Variant {
  id: string;
  /** Follows from the settings, and differs from every other variant's. */
  label: string;
  settings: Settings;
}

export const MOST_VARIANTS = 8;

const STORAGE_KEY = 'phasebrush.variants';

/** The paper's method offline and in real time, its two real-time rivals, and the classic. */
const FIRST_VARIANTS = (['pghi', 'rtpghi', 'spsi', 'rtisi', 'gla'] as const).map((algorithm) => ({
  ...DEFAULT_SETTINGS,
  algorithm,
}));

let nextId = 1;

function identified(settings: Settings): Omit<Variant, 'label'> {
  return { id: `variant-${nextId++}`, settings };
}

function labelled(variants: Omit<Variant, 'label'>[]): Variant[] {
  const labels = labelsOf(variants.map(({ settings }) => settings));
  return variants.map((variant, index) => ({ ...variant, label: labels[index] }));
}

function remembered(): Settings[] {
  try {
    const stored: Partial<Settings>[] = JSON.parse(deviceStorage.get(STORAGE_KEY) ?? '');
    const all = stored.slice(0, MOST_VARIANTS).map((one) => ({ ...DEFAULT_SETTINGS, ...one }));
    all.forEach(checkSettings);
    return all;
  } catch {
    // A first visit, or storage that is blocked or damaged.
    return FIRST_VARIANTS;
  }
}

/** The pinned variants. They belong to no one sound, and survive a reload. */
export const useVariants = create<{ variants: Variant[] }>(() => ({
  variants: labelled(remembered().map(identified)),
}));

function setVariants(variants: Omit<Variant, 'label'>[]): void {
  useVariants.setState({ variants: labelled(variants) });
  deviceStorage.setJson(
    STORAGE_KEY,
    variants.map(({ settings }) => settings),
  );
}

export function pinVariant(settings: Settings): void {
  const { variants } = useVariants.getState();
  if (variants.length < MOST_VARIANTS) setVariants([...variants, identified(settings)]);
  else notify('info', `Up to ${MOST_VARIANTS} variants can be pinned. Unpin one first.`);
}

export function unpinVariant(id: string): void {
  setVariants(useVariants.getState().variants.filter((variant) => variant.id !== id));
}

/** Applies the change, or says why it cannot and leaves the variant alone. */
export function changeVariant(id: string, change: Partial<Settings>): void {
  const changed = useVariants
    .getState()
    .variants.map((one) =>
      one.id === id ? { ...one, settings: { ...one.settings, ...change } } : one,
    );
  try {
    for (const { settings } of changed) checkSettings(settings);
    setVariants(changed);
  } catch (thrown) {
    notify('error', messageOf(thrown));
  }
}
