import { Equation } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      To see which frequencies sound when, slide a bell-shaped <b>window</b> along the sound. At
      each stop, multiply the two, and split that <b>frame</b> into sines. This is the short-time
      Fourier transform, the <b>STFT</b>:
    </p>
    <Equation name="stft" />
    <p>
      Each frame gives one spectrum. Stood on end and set side by side, their levels are the{' '}
      <b>spectrogram</b>.
    </p>
    <p>
      A window cannot tell apart what happens within it, so it has to be short to part two clicks.
      But two close tones need many cycles to drift apart, so it has to be long to part those. What
      is gained in time is lost in frequency.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      Drag along the spectrogram. On the clicks, the spectrum rises at high frequencies, where the
      tones have nothing.
    </li>
    <li>
      Take the window from 16 ms to 128 ms. First the clicks are apart, and then the tones. No
      length parts both.
    </li>
    <li>
      Play <b>This frame</b>. It is all that one column knows.
    </li>
  </>
);
