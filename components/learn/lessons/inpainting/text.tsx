import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      A piece of this sound is gone. Filling it in from what lies around it is called{' '}
      <b>inpainting</b>. Your eye can do it: each partial runs on across the gap. Each stroke that
      you draw becomes a tone, at the level of the sound at its two ends.
    </p>
    <p>
      Two figures judge the gap against the clean sound. <Formula tex="E" /> compares magnitudes,
      and the SNR compares samples:
    </p>
    <Equation name="snr" />
    <p>
      A drawn tone can have the right magnitude, but it starts at an arbitrary phase. Heal predicts
      the samples themselves, so it continues the phase as well. It needs a sound that keeps to its
      own past.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      Draw the three brightest lines across the gap. <Formula tex="E" /> falls with each, yet the
      SNR stays near or under that of silence, 0 dB.
    </li>
    <li>Listen to Heal, which wins on both counts. Then lengthen the gap, and it gets worse.</li>
    <li>
      Choose <b>Speech</b>. A voice changes within 100 ms, and Heal’s SNR is under 5 dB.
    </li>
  </>
);
