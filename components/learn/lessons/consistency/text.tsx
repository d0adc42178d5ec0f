import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      Frames overlap, so the STFT holds <Formula tex="M/a" /> numbers for each sample, and they
      cannot be chosen freely. Coefficients are <b>consistent</b> if they are the STFT of some
      sound. To find out, go to a sound and back:
    </p>
    <Equation name="consistency" />
    <p>
      Consistent coefficients come back unchanged. Any others come back as the nearest consistent
      ones, so <Formula tex="C" /> is a <b>projection</b>.
    </p>
    <p>
      Of all the ways in which coefficients can differ, only one in <Formula tex="M/a" /> belongs to
      a sound. A picture that was made without regard to that keeps about this share of its energy,
      and the rest cancels:
    </p>
    <Equation name="keptEnergy" after={['consistency']} />
  </>
);

export const PROMPTS = (
  <>
    <li>
      Move the <b>Lone coefficient</b>, and listen. It comes back as a blob: no sound lights one
      cell alone.
    </li>
    <li>
      Double the overlap, and half as much is kept. The same goes for <b>Random phase</b>, but not
      for <b>Its own</b>.
    </li>
    <li>
      Punch a <b>Hole</b> in a harmonic. Its neighbours partly fill it in. A second trip never
      changes anything.
    </li>
  </>
);
