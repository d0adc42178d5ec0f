import type { ReactNode } from 'react';
import { Formula } from '../../kit/Formula.tsx';
import { TryThis } from '../../kit/LessonLayout.tsx';

export function Explanation(): ReactNode {
  return (
    <>
      <p>
        This recording has two clicks, two dropouts and a beep. Erasing a fault takes the music
        under it too. Heal instead learns from both sides how each sample follows from those before
        it,
      </p>
      <Formula block tex={String.raw`x_n \approx \sum_{k=1}^{p} a_k\,x_{n-k}`} />
      <p>
        and fills the gap with the samples that best keep to that rule. They bring their own phase,
        and away from your marks the recording stays as it is. So the result <Formula tex="y" /> can
        be scored, sample by sample, against the clean <Formula tex="x" />, which Heal never sees:
      </p>
      <Formula
        block
        tex={String.raw`\mathrm{SNR} = 10\log_{10}\frac{\sum x_n^2}{\sum (x_n - y_n)^2}`}
      />
      <p>Silence scores 0 dB. At 20 dB, the error has a hundredth of the music’s energy.</p>
      <TryThis>
        <ul>
          <li>
            Drag a box round each fault: from top to bottom for a click or a dropout. The buttons in
            the table mark them exactly.
          </li>
          <li>
            Switch to <b>Erase</b>. It works on the beep alone, which hides little music.
          </li>
          <li>Mark far too much, and watch the score fall.</li>
        </ul>
      </TryThis>
    </>
  );
}
