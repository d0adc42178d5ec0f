import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      We want coefficients that lie in two sets: they have the right magnitude, and they are
      consistent. Each set is easy to reach alone, so Griffin and Lim (1984) go back and forth:
    </p>
    <Equation name="griffinLim" />
    <p>
      The error never rises, but it falls slowly where the sets meet at a shallow angle, and it
      stops where they only come close. <b>Momentum</b> (Perraudin, Balazs and Søndergaard 2013)
      repeats part of the last step:
    </p>
    <Equation name="momentum" after={['griffinLim']} />
    <p>
      <b>RAAR</b> (Luke 2005) reflects in each set instead. Where they only come close, that pushes
      it away, and it can leave a local minimum:
    </p>
    <Equation name="raar" after={['griffinLim']} />
  </>
);

export const PROMPTS = (
  <>
    <li>
      Press <b>Step</b>. The toy zigzags between the sets, and the same code improves the sound.
    </li>
    <li>
      Drag the toy’s start to the far left. Griffin-Lim is stuck at a gap of 0.25, and so is
      momentum.
    </li>
    <li>
      Choose <b>RAAR</b> and 60 iterations: it gets out. On the sound, it and momentum end over 5 dB
      under Griffin-Lim. With <Formula tex="\beta" /> at 0.6 it is stuck again.
    </li>
  </>
);
