import type { ReactNode } from 'react';
import { Formula } from '../../kit/Formula.tsx';
import { TryThis } from '../../kit/LessonLayout.tsx';

export function Explanation(): ReactNode {
  return (
    <>
      <p>
        Windows overlap, so a spectrogram holds more numbers than its sound does, and they cannot be
        chosen freely. Most pictures belong to no sound at all. Retrieval then finds a sound{' '}
        <Formula tex="y" /> that comes near the picture <Formula tex="s" />, and misses by
      </p>
      <Formula
        block
        tex={String.raw`E = 20\log_{10}\frac{\lVert s - \lvert\operatorname{STFT}(y)\rvert\rVert}{\lVert s\rVert}`}
      />
      <p>
        For the Gaussian window <Formula tex={String.raw`e^{-\pi t^2/\gamma}`} /> the rule is known.
        Wherever it is not zero, a true magnitude curves by a fixed amount:
      </p>
      <Formula
        block
        tex={String.raw`\gamma\,\frac{\partial^2 \log s}{\partial t^2} + \frac{1}{\gamma}\,\frac{\partial^2 \log s}{\partial f^2} = -2\pi`}
      />
      <p>
        A sharp edge curves too much, so it comes back blurred. A flat area curves too little, so it
        comes back full of holes.
      </p>
      <TryThis>
        <ul>
          <li>Draw on the left picture, and listen.</li>
          <li>Raise the iterations. E levels off: what remains is the picture’s own fault.</li>
          <li>
            Compare <b>Hard line</b> with <b>Tone line</b>, whose cross-section is the window’s own.
          </li>
          <li>
            Choose <b>Dot</b>. No sound is both that short and that pure.
          </li>
        </ul>
      </TryThis>
    </>
  );
}
