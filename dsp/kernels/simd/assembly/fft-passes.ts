import { plainRadix4, radix2, radix3, radix4Run, radix5 } from './butterflies';

// Four complex FFTs at once, one in each lane, in place. The forward passes leave the bins in a
// scrambled order and the inverse ones start from it, which costs nothing, as whoever reads or
// writes bins looks up their places. On the way back real and imaginary parts are swapped, which
// makes the same butterflies take an inverse DFT.

/** What ../fft-plan.ts lays out for one size. */
@unmanaged
export class Plan {
  /** Of the pairs in `work`, and so of a real frame. One spare pair follows them. */
  bytes: usize = 0;
  work: usize = 0;
  /** Lists of `Pass`, each ending at a radix of 0. */
  forwardPasses: usize = 0;
  inversePasses: usize = 0;
  /** The twiddles of the pass that is done while a frame is read, or 0 if there is none. */
  frameTwiddles: usize = 0;
  /** For each bin, the address of its pair. The spare pair comes last. */
  places: usize = 0;
  /** For each bin `k`, a pair that has `e^(−2πi·l·k/N)` in lane `l`, in the order of their use. */
  laneTwiddles: usize = 0;
  /** The twiddles of `unfold` and `fold` in fft.ts. */
  unfoldTurns: usize = 0;
  foldTurns: usize = 0;
}

/** A pass is made of runs of butterflies that share their twiddles. Those of the first run are 1. */
@unmanaged
class Pass {
  radix: usize = 0;
  /** From one input of a butterfly to the next. */
  part: usize = 0;
  /** From one butterfly of a run to the next, and from its first to its end. */
  step: usize = 0;
  runBytes: usize = 0;
  /** From one run to the next, and from the first to the end of them. */
  runStep: usize = 0;
  bytes: usize = 0;
  twiddles: usize = 0;
}

function radix4Pass(work: usize, pass: Pass): void {
  const part = pass.part;
  const step = pass.step;
  const runBytes = pass.runBytes;
  const runStep = pass.runStep;
  const end = work + pass.bytes;
  for (let at = work; at < work + runBytes; at += step) plainRadix4(at, part);
  for (let run = work + runStep, twiddles = pass.twiddles; run < end; run += runStep) {
    twiddles += 24;
    inline.always(radix4Run(run, run + runBytes, step, part, twiddles));
  }
}

function otherPass(work: usize, pass: Pass, radix: usize): void {
  const part = pass.part;
  const step = pass.step;
  for (let run = work, twiddles = pass.twiddles; run < work + pass.bytes; run += pass.runStep) {
    for (let at = run, end = run + pass.runBytes; at < end; at += step) {
      if (radix == 2) radix2(at, part, twiddles);
      else if (radix == 3) radix3(at, part, twiddles);
      else radix5(at, part, twiddles);
    }
    twiddles += 8 * (radix - 1);
  }
}

export function runPasses(work: usize, list: usize): void {
  for (; load<usize>(list) != 0; list += offsetof<Pass>()) {
    const pass = changetype<Pass>(list);
    if (pass.radix == 4) radix4Pass(work, pass);
    else if (pass.radix == 2) inline.always(otherPass(work, pass, 2));
    else if (pass.radix == 3) inline.always(otherPass(work, pass, 3));
    else inline.always(otherPass(work, pass, 5));
  }
}
