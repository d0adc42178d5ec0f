import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      A drawing gives only magnitudes, so we are free to choose the phase. Even so, most pictures
      belong to no sound. Retrieval finds one that comes near, and misses by <Formula tex="E" />.
    </p>
    <p>
      For the Gaussian window <Formula tex="e^{-\pi t^2/\gamma}" /> the rule is known. Wherever it
      is not zero, a true magnitude curves by a fixed amount:
    </p>
    <Equation name="curvature" />
    <p>
      A sharp edge curves too much, so it comes back blurred. A flat area curves too little, so it
      comes back mottled.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      Draw on <b>Your picture</b>, and listen.
    </li>
    <li>
      Raise the iterations. <Formula tex="E" /> levels off above −15 dB: what remains is the
      picture’s own fault.
    </li>
    <li>
      Compare <b>Hard line</b> with <b>Tone line</b>, whose cross-section is the window’s own.
    </li>
    <li>
      Choose <b>Dot</b>. No sound is that short and that pure.
    </li>
  </>
);
