import { Equation, Formula } from '../../kit/Formula.tsx';

export const EXPLANATION = (
  <>
    <p>
      In real time, a frame has to wait until all its samples have arrived, and an algorithm that
      looks ahead waits for further hops:
    </p>
    <Equation name="delay" />
    <p>
      More overlap means more frames to compute, but shorter steps between them. That suits{' '}
      <b>RTPGHI</b>, which follows both slopes of the phase. <b>SPSI</b> takes each peak for a
      steady tone, and gains little. <b>RTISI-LA</b> fits each frame to its neighbours: the more
      they overlap, the more of them are still to come. The <b>hybrid</b> starts each frame by
      RTPGHI, and then refines it.
    </p>
    <p>
      Few frames are easy to match, even with a poor sound. So <Formula tex="E" /> is measured here
      at 16× overlap for every result. Lab measures it on the algorithm’s own frames, which flatters
      2× and 4×.
    </p>
  </>
);

export const PROMPTS = (
  <>
    <li>
      Take the look-ahead from 1 to 0. That saves a hop, but the phase’s slope along frequency comes
      from the magnitude’s along time, which now has only the past.
    </li>
    <li>
      Now lower the overlap. RTPGHI beats SPSI at 8× and 16×, but with longer hops and no look-ahead
      it loses.
    </li>
    <li>Choose RTISI-LA with 1 frame. It is worse at 16× than at 4×.</li>
  </>
);
