import type { ReactNode } from 'react';
import { Formula } from '../../kit/Formula.tsx';
import { TryThis } from '../../kit/LessonLayout.tsx';

export function Explanation(): ReactNode {
  return (
    <>
      <p>
        The magnitude gives the slopes of the phase, but no value to start from. So PGHI starts each
        loud island <Formula tex="k" /> at an arbitrary angle, or reaches it through a valley where
        the slopes are unreliable. The whole island inherits one error:
      </p>
      <Formula block tex="\hat\varphi(m,n) \approx \varphi(m,n) + \theta_k" />
      <p>
        Within a patch the frames still agree with each other, so the magnitude survives:{' '}
        <Formula tex="|c\,e^{i\theta}| = |c|" />. The waveform changes, but the ear mostly follows
        the level in each band. Frames cancel only at the borders, and the heap puts those where the
        sound is quiet.
      </p>
      <TryThis>
        <ol>
          <li>
            Switch between <b>Original</b> and <b>Result</b> as they play. The two waveforms differ
            by about as much as the sound itself. Can you hear it?
          </li>
          <li>
            Choose <b>By hand</b> and turn the angle. With one patch, the waveform changes shape
            while <Formula tex="E" /> stays very low.
          </li>
          <li>
            Add patches. Their borders now cut through the ridges: see the gaps in the magnitude,
            and hear the flutter.
          </li>
        </ol>
      </TryThis>
    </>
  );
}
