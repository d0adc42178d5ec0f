import { Maximize2, PanelRight, Rows2, SlidersHorizontal } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { resetLayout, showPart, togglePictureOnly, useLayout } from '../../app/stores/layout.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { useActions } from '../controls/use-actions.ts';
import { usePanel, useSecondPane } from './use-parts.ts';

export const PICTURE_ONLY_KEY = 'z';

export function LayoutButtons(): ReactNode {
  const [panel, pane] = [usePanel(), useSecondPane()];
  const buttons = [
    {
      label: 'Show or hide the second pane',
      help: 'It lies under the spectrogram, and shows a picture such as the phase error.',
      icon: Rows2,
      keys: ['mod+j'],
      pressed: pane.isOpen,
      run: () => showPart(pane.part, !pane.isOpen),
    },
    {
      label: 'Show or hide the side panel',
      help: 'The edit list, the edits of time and level, and the settings.',
      icon: panel.part === 'panel' ? PanelRight : SlidersHorizontal,
      keys: ['mod+b'],
      pressed: panel.isOpen,
      run: () => showPart(panel.part, !panel.isOpen),
    },
    {
      label: 'Show only the picture',
      help: 'Gives the picture the whole window, or brings the controls back. All keys go on working.',
      icon: Maximize2,
      keys: [PICTURE_ONLY_KEY],
      run: togglePictureOnly,
    },
  ];
  useActions([
    ...buttons.map(({ label, help, keys, run }) => ({ label, help, keys, run })),
    {
      label: 'Reset the layout',
      help: 'Gives the panes and the panel their usual sizes.',
      run: resetLayout,
    },
  ]);
  // The other workspaces need their header.
  useEffect(() => () => useLayout.setState({ isPictureOnly: false }), []);
  return buttons.map(({ label, help, icon, keys, pressed, run }) => (
    <IconButton
      key={label}
      {...{ label, help, icon, pressed }}
      helpSide="top"
      shortcut={keys[0]}
      onClick={run}
    />
  ));
}
