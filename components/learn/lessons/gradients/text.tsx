import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      Phase looks like noise, but its slopes are orderly. Along time, the{' '}
      <b>instantaneous frequency</b> tells how far from a bin the sound really lies. Along
      frequency, the <b>group delay</b> tells how far from the frame’s centre it happens.
    </p>
    <p>
      The magnitude can tell the same, for it rises towards the sound. Under the Gaussian window{' '}
      <Formula tex="e^{-\pi t^2/\gamma}" /> the link is exact (Portnoff 1979):
    </p>
    <Equation name="slopes" />
    <p>
      The estimates never saw the phase. They err as the window is cut short or is no Gaussian, and
      slopes are taken on a grid.
    </p>
    <p>
      <b>PGHI</b> sums the slopes, stepping only from a loud neighbour. So the step error tells more
      about <Formula tex="E" /> than the mismatches do.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>Follow a harmonic: orange below it points up, and blue above it points down.</li>
    <li>
      Show the <b>Difference</b> and change the window. The Gaussian has the least step error, and
      the lowest <Formula tex="E" />.
    </li>
    <li>
      Choose <b>Clicks</b>. Blackman has less mismatch, yet loses by 70 dB. The Gaussian errs only
      where its cut edge meets a click, and its loud steps are exact.
    </li>
  </>
);
