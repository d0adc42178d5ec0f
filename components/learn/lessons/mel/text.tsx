import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      Speech synthesisers seldom work on all the bins. They sum them into a few dozen{' '}
      <b>mel bands</b>, which widen towards the top as the ear’s do:
    </p>
    <Equation name="mel" />
    <p>
      That loses the phase, and also the detail within each band. Harmonics survive only where the
      bands are narrower than their spacing.
    </p>
    <p>
      To get a sound back, we guess magnitudes that have these sums, and PGHI finds a phase. Then{' '}
      <b>joint iterations</b> go to a sound and back as Griffin-Lim does, but correct only the level
      of each band.
    </p>
    <p>
      That finds a sound with the right bands. But many sounds have them, so the error in the bands
      can be small while <Formula tex="E" />, against the true magnitudes, is not.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      Look at the frame. In the bands the low harmonics are still there, and the high ones have run
      together.
    </li>
    <li>
      Raise the iterations to 64. The error in the bands falls by over 10 dB, and{' '}
      <Formula tex="E" /> by far less.
    </li>
    <li>
      Listen to 10 bands. No number of iterations gets <Formula tex="E" /> under −10 dB.
    </li>
  </>
);
