import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      Each coefficient of the STFT has a <b>magnitude</b>, how strong its sine is, and a{' '}
      <b>phase</b>, where that sine is in its cycle:
    </p>
    <Equation name="polar" />
    <p>
      A spectrogram shows only the magnitude. Phase looks like noise, yet it decides whether
      overlapping frames add up or cancel. With the wrong phase, the sound that comes out has
      another magnitude. The error <Formula tex="E" /> says how far off that is, and lower is
      better:
    </p>
    <Equation name="error" after={['polar']} />
  </>
);

export const PROMPTS = (
  <>
    <li>
      Play <b>Result</b>. With <b>Zero</b> phase every frame peaks at its centre, so the voice
      buzzes at the frame rate.
    </li>
    <li>
      Choose <b>Random</b>. The loudness still follows the words, but <Formula tex="E" /> stays
      above −10 dB.
    </li>
    <li>
      Choose <b>Swapped</b>, then the longest window. Long frames keep the timing in the phase, so
      the result now follows the rhythm of the other sound.
    </li>
  </>
);
