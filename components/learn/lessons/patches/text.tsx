import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      The magnitude gives the slopes of the phase, but no value to start from. So PGHI starts each
      loud island at an arbitrary angle, or reaches it through a valley where the slopes are
      unreliable. The whole island inherits one error:
    </p>
    <Equation name="patch" />
    <p>
      Within a patch the frames still agree with each other, so the magnitude survives. The waveform
      changes, but the ear mostly follows the level in each band. Frames cancel only at the borders,
      and the heap puts those where the sound is quiet.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      Switch between <b>Original</b> and <b>Result</b>. The waveforms differ by more than the sound
      itself. Can you hear it?
    </li>
    <li>
      Choose <b>By hand</b> and turn the angle. With one patch, the waveform changes while{' '}
      <Formula tex="E" /> stays under −25 dB.
    </li>
    <li>
      Set 180° and 8 patches. Their seven borders cut the ridges: see the blue gaps in <b>Change</b>
      , and listen.
    </li>
  </>
);
