import type { ReactNode } from 'react';
import { Formula } from '../../kit/Formula.tsx';
import { TryThis } from '../../kit/LessonLayout.tsx';

const STEP = String.raw`\varphi_\text{next} = \varphi_\text{here} \pm \frac{\varphi'_\text{here} + \varphi'_\text{next}}{2}`;

export function Explanation(): ReactNode {
  return (
    <>
      <p>
        Given its slopes <Formula tex="\varphi'" />, the phase can be carried from a coefficient to
        its neighbour, along time or frequency:
      </p>
      <Formula block tex={STEP} />
      <p>
        Each step adds a little error, least where the sound is loud. So <b>PGHI</b> keeps its
        frontier in a heap, and always goes on from the loudest coefficient in it. The paths run
        along the ridges first, and only then down into the valleys. A first pass settles the top 20
        dB, island by island, and a second attaches the rest.
      </p>
      <p>
        <b>RTPGHI</b> cannot wait for the future: it finishes each frame from the one before. Both
        give random phase to what lies under the tolerance, which PGHI measures from the sound’s
        peak, and RTPGHI from that of its two frames.
      </p>
      <TryThis>
        <ul>
          <li>
            Press Play, then drag the box elsewhere. The whole sound is integrated, so paths also
            come in from outside.
          </li>
          <li>Switch to RTPGHI: no path runs back in time.</li>
          <li>
            Listen, and raise the tolerance until the ridges break into islands. When do you first
            hear it?
          </li>
        </ul>
      </TryThis>
    </>
  );
}
