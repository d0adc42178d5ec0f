import type { SoundDocument } from '../../document/document.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../document/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { openSound } from '../files/open.ts';
import { useDocument } from '../stores/document.ts';
import { goTo } from '../stores/route.ts';

export interface Example extends Partial<Pick<SoundDocument, 'edits' | 'attachments'>> {
  name: string;
  sound: Sound;
  /** Where they differ from the defaults. */
  settings?: Partial<Settings>;
}

export async function openInLab({ name, settings, ...parts }: Example): Promise<void> {
  const before = useDocument.getState().document;
  await openSound(name, async () => ({
    ...parts,
    settings: { ...DEFAULT_SETTINGS, ...settings },
    warnings: [],
  }));
  if (useDocument.getState().document !== before) goTo('edit');
}
