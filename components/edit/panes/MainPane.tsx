import type { ReactNode } from 'react';
import { ChannelChoice, ColourChoice, ScaleChoice } from './DisplayControls.tsx';
import { SPECTROGRAM } from './pane-kinds.ts';
import { Pane } from './Pane.tsx';
import { ZoomButtons } from './ZoomButtons.tsx';

/** The spectrogram, under the controls of the view. */
export function MainPane(): ReactNode {
  return (
    <Pane kind={SPECTROGRAM}>
      <h2>{SPECTROGRAM.name}</h2>
      <ChannelChoice />
      <ScaleChoice />
      <ColourChoice />
      <ZoomButtons />
    </Pane>
  );
}
