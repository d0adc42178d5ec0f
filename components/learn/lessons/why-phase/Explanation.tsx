import type { ReactNode } from 'react';
import { Formula } from '../../kit/Formula.tsx';
import { TryThis } from '../../kit/LessonLayout.tsx';

export function Explanation(): ReactNode {
  return (
    <>
      <p>
        Cut a sound into short, overlapping frames, and split each into sines. The sine of frequency{' '}
        <Formula tex="m" /> in frame <Formula tex="n" /> has a <b>magnitude</b> <Formula tex="s" />,
        how strong it is, and a <b>phase</b> <Formula tex="\varphi" />, where it is in its cycle:
      </p>
      <Formula block tex="c(m,n) = s(m,n)\, e^{i\varphi(m,n)}" />
      <p>
        A spectrogram shows only the magnitude. Phase looks like noise, yet it decides whether
        overlapping frames add up or cancel. With the wrong phase, the sound that comes out has
        another magnitude, <Formula tex="\hat s" />. The error says how far off it is, and lower is
        better:
      </p>
      <Formula block tex="E = 20 \log_{10} \frac{\lVert s - \hat s \rVert}{\lVert s \rVert}" />
      <TryThis>
        <ol>
          <li>
            Play <b>Result</b>. With <b>Zero</b> phase every frame peaks at its centre, and the
            voice buzzes at the frame rate. The window sets that pitch.
          </li>
          <li>
            Choose <b>Random</b>. The words remain, but the voice turns hoarse.
          </li>
          <li>
            Choose <b>Swapped</b>, then the longest window. The longer the frames, the more of the
            timing lies in the phase, and the other sound shows through.
          </li>
        </ol>
      </TryThis>
    </>
  );
}
