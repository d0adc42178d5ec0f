type Triple = [number, number, number];

/** A second-order filter, in transposed direct form II. */
export class Biquad {
  private first = 0;
  private second = 0;

  constructor(
    private readonly b: Triple,
    private readonly a: Triple,
  ) {}

  next(input: number): number {
    const { a, b } = this;
    // The offset keeps the state out of the subnormal numbers in silence, where arithmetic is slow.
    const output = (b[0] * input + this.first) / a[0] + 1e-30;
    this.first = b[1] * input - a[1] * output + this.second;
    this.second = b[2] * input - a[2] * output;
    return output;
  }
}

/** ITU-R BS.1770 gives its two filters at 48 kHz only. These analogue ones reproduce them there. */
const SHELF = { hertz: 1681.9745, q: 0.7071752, highGain: 1.5848647, middleGain: 1.2587209 };
const HIGH_PASS = { hertz: 38.135471, q: 0.500327, highGain: 1.0049949, middleGain: 0 };

function warp(hertz: number, sampleRate: number): number {
  return Math.tan((Math.PI * hertz) / sampleRate);
}

/**
 * The K-weighting at any sample rate: a shelf that stands for the head, then a high-pass. Both are
 * warped to agree with the 48 kHz filters at 997 Hz, where the meter is calibrated.
 */
export function kWeighting(sampleRate: number): [Biquad, Biquad] {
  const anchorHz = Math.min(997, sampleRate / 4);
  const scale = warp(anchorHz, sampleRate) / warp(anchorHz, 48000);
  return [
    digitised(SHELF, 1, scale * warp(SHELF.hertz, 48000)),
    digitised(HIGH_PASS, 0, scale * warp(HIGH_PASS.hertz, 48000)),
  ];
}

/**
 * The K-weighting as common meters, such as ffmpeg's, carry it to other rates: each filter is
 * warped at its own corner, and the high-pass keeps the numerator 1, −2, 1. At 48 kHz it is
 * `kWeighting`; at 16 kHz it reads about 0.1 dB higher, and at 8 kHz about 0.25 dB. A file is
 * judged by those meters, so its loudness is set with this one.
 */
export function commonKWeighting(sampleRate: number): [Biquad, Biquad] {
  if (sampleRate < 4 * SHELF.hertz) return kWeighting(sampleRate);
  const k = warp(HIGH_PASS.hertz, sampleRate);
  return [
    digitised(SHELF, 1, warp(SHELF.hertz, sampleRate)),
    digitised({ ...HIGH_PASS, highGain: 1 + k / HIGH_PASS.q + k * k }, 0, k),
  ];
}

/** The bilinear transform of `(high·s² + middle·s/Q + low) / (s² + s/Q + 1)`, with its corner at `k`. */
function digitised({ q, highGain, middleGain }: typeof SHELF, lowGain: number, k: number): Biquad {
  const terms = (high: number, middle: number, low: number): Triple => [
    high + (middle * k) / q + low * k * k,
    2 * (low * k * k - high),
    high - (middle * k) / q + low * k * k,
  ];
  return new Biquad(terms(highGain, middleGain, lowGain), terms(1, 1, 1));
}
