import { Equation } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      This recording has two clicks, two dropouts and a beep. Erasing a fault takes the music under
      it too. Heal instead learns from both sides how each sample follows from those before it,
    </p>
    <Equation name="prediction" />
    <p>
      and fills the gap with the samples that best keep to that rule. They bring their own phase,
      and away from your marks the recording stays as it is. So the result can be scored, sample by
      sample, against the clean sound, which Heal never sees:
    </p>
    <Equation name="snr" after={['prediction']} />
    <p>Silence scores 0 dB. At 20 dB, the error has a hundredth of the music’s energy.</p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      Drag a box round each fault: from top to bottom for a click or a dropout. The table’s buttons
      mark them exactly.
    </li>
    <li>
      Switch to <b>Erase</b>. It works on the beep alone, which hides little music.
    </li>
    <li>Mark far too much, and watch the score fall.</li>
  </>
);
