import type { ReactNode } from 'react';
import { Formula } from '../../kit/Formula.tsx';
import { TryThis } from '../../kit/LessonLayout.tsx';

export function Explanation(): ReactNode {
  return (
    <>
      <p>
        In real time, a frame has to wait until its <Formula tex="M" /> samples have arrived. An
        algorithm that looks <Formula tex="K" /> frames ahead also waits that many hops of{' '}
        <Formula tex="a" /> samples. At the sample rate <Formula tex="f_s" />:
      </p>
      <Formula block tex="\text{delay} = \frac{M + K a}{f_s} \qquad \text{overlap} = \frac{M}{a}" />
      <p>
        More overlap means more frames to compute, but shorter steps between them. That suits
        RTPGHI, which follows slopes. RTISI-LA instead fits each frame to its neighbours: the more
        they overlap, the more of them are still to come, and the further ahead it has to look.
      </p>
      <TryThis>
        <ol>
          <li>
            Take RTPGHI’s look-ahead from 1 to 0. It saves one hop of delay, but has to estimate the
            slope in time from the past alone.
          </li>
          <li>
            Raise the overlap from 4×, first for RTPGHI and then for RTISI-LA. Which one gains from
            it?
          </li>
          <li>
            Choose the hybrid, which starts each frame by RTPGHI and then refines it. How little
            delay can you get away with before you hear a difference?
          </li>
        </ol>
      </TryThis>
    </>
  );
}
