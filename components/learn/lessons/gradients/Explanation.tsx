import type { ReactNode } from 'react';
import { Formula } from '../../kit/Formula.tsx';
import { TryThis } from '../../kit/LessonLayout.tsx';

const SLOPES = String.raw`\begin{aligned}
  \frac{\partial\varphi}{\partial t} &= \omega + \frac{2\pi}{\gamma}\,\frac{\partial\log s}{\partial\omega} \\[4pt]
  \frac{\partial\varphi}{\partial\omega} &= -\frac{\gamma}{2\pi}\,\frac{\partial\log s}{\partial t}
\end{aligned}`;

export function Explanation(): ReactNode {
  return (
    <>
      <p>
        Phase looks like noise, but its slopes are orderly. Its slope along time tells how far above
        or below a bin the sound really lies. Its slope along frequency tells how long before or
        after the frame’s centre it happens.
      </p>
      <p>
        The magnitude <Formula tex="s" /> can tell the same, for it rises towards the sound. Under a
        Gaussian window <Formula tex="e^{-\pi t^2/\gamma}" /> the link to the phase{' '}
        <Formula tex="\varphi" /> is exact (Portnoff 1979):
      </p>
      <Formula block tex={SLOPES} />
      <p>
        The left pictures are measured from the phase. The right ones never saw it. They differ a
        little, since the window is cut short or is no Gaussian, and slopes are taken on a grid.
      </p>
      <p>
        This is why <strong>RTPGHI</strong> beats <strong>SPSI</strong> on speech. SPSI finds the
        slope along time at each peak, but takes the slope along frequency for that of a steady
        tone. A voice glides, starts and stops within a frame, and RTPGHI follows both slopes.
      </p>
      <TryThis>
        <ul>
          <li>Follow a harmonic: orange below it points up, blue above it points down.</li>
          <li>
            Show the <b>Difference</b> and change the window. Which one matches best, and can you
            hear it?
          </li>
          <li>
            Choose <b>Clicks</b>: now the lower pair does the pointing.
          </li>
        </ul>
      </TryThis>
    </>
  );
}
