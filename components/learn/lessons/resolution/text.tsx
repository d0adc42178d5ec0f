import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      Every window covers an area of time and frequency. The resolution changes its shape, but no
      window has a smaller area than the Gaussian. The <b>Gabor transform</b> lays Gaussians on a
      lattice, and the oversampling says how densely:
    </p>
    <Equation name="uncertainty" />
    <p>
      Where they leave gaps, a sound that is put together from the same windows ripples. The{' '}
      <b>dual window</b> is shaped to make up for that.
    </p>
    <p>
      The Gaussian never ends, so it is cut where it has fallen by <Formula tex="D" /> decibels. The
      round trip hardly minds. PGHI does, since its slopes hold for a whole Gaussian only.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      A resolution of 20 Hz parts the tones, and 250 Hz the clicks. The ellipses keep their area.
    </li>
    <li>
      Back at 50 Hz, play <b>Round trip</b> and lower <Formula tex="q" /> to 2: it buzzes. The dual
      window cures that.
    </li>
    <li>
      With <Formula tex="q = 5" />, lower <Formula tex="D" /> to 10 dB. The round trip holds, but
      PGHI loses 9 dB, with the dual or without.
    </li>
  </>
);
