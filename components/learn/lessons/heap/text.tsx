import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      Given its slopes, the phase can be carried from a coefficient to its neighbour, along time or
      frequency:
    </p>
    <Equation name="step" />
    <p>
      Each step adds a little error, least where the sound is loud. So <b>PGHI</b> keeps its
      frontier in a heap, and always goes on from the loudest coefficient in it. A first pass
      settles the top 20 dB, island by island, and a second attaches the rest.
    </p>
    <p>
      <b>RTPGHI</b> finishes each frame from the one before, and never returns to it. Here it waits
      for one later frame, whose magnitude it needs for a slope, but it takes no phase from there.
    </p>
    <p>
      Both give random phase to what lies under the tolerance. PGHI measures that from the sound’s
      peak, and RTPGHI from the peak of its two frames.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      Press Play, then drag the box elsewhere. The whole sound is integrated, so paths also come in
      from outside.
    </li>
    <li>Switch to RTPGHI: no path runs back in time.</li>
    <li>
      Listen, and raise the tolerance. Up to −60 dB, <Formula tex="E" /> hardly moves. At −20 dB
      only islands are left.
    </li>
  </>
);
