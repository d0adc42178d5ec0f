import type { ReactNode } from 'react';

/** Leads from the cards' figures to the lessons that explain them. */
export function Explanations(): ReactNode {
  return (
    <p>
      A lower E is better. SPSI takes each frame’s peaks for steady tones. PGHI and RTPGHI also read
      how the level changes in time, so they follow glides and onsets. See{' '}
      <a href="#learn/gradients">how the magnitude knows the phase</a>,{' '}
      <a href="#learn/patches">what the maps show</a> and <a href="#learn/trade">what delay buys</a>
      .
    </p>
  );
}
