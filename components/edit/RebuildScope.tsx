import type { ReactNode } from 'react';
import { changeSettings } from '../../app/stores/document.ts';
import type { Settings } from '../../document/settings.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { useActions } from '../controls/use-actions.ts';
import styles from './SidePanel.module.css';

const SCOPES = [
  {
    value: 'everywhere',
    label: 'Everywhere',
    help: 'Throws all phase away and rebuilds it from the picture alone, as in the paper.',
  },
  {
    value: 'edited',
    label: 'Where edited',
    help: 'Keeps the original phase elsewhere. Samples over a window from an edit stay as they are.',
  },
] as const;

interface RebuildScopeProps {
  settings: Settings;
  channelCount: number;
}

/** How much of the original phase the rebuild may keep. */
export function RebuildScope({ settings, channelCount }: RebuildScopeProps): ReactNode {
  useActions([
    ...SCOPES.map(({ value, label, help }) => ({
      label: `Rebuild the phase ${label.toLowerCase()}`,
      help,
      fits: () => settings.rebuild !== value,
      run: () => changeSettings({ rebuild: value }),
    })),
    {
      label: 'Keep the stereo image, or not',
      fits: () => channelCount > 1,
      run: () => changeSettings({ linkChannels: !settings.linkChannels }),
    },
  ]);
  return (
    <div className={styles.scope}>
      <Segmented
        label="Rebuild phase"
        value={settings.rebuild}
        options={SCOPES}
        onChange={(rebuild) => changeSettings({ rebuild })}
      />
      <p className={styles.note}>
        {settings.rebuild === 'edited'
          ? 'The phase is rebuilt only around your edits.'
          : 'All phase is rebuilt, edited or not.'}
      </p>
      {channelCount > 1 && (
        <Checkbox
          label="Keep the stereo image"
          help="Keeps the phase differences between the channels, so that each sound stays in its place."
          checked={settings.linkChannels}
          onChange={(linkChannels) => changeSettings({ linkChannels })}
        />
      )}
    </div>
  );
}
