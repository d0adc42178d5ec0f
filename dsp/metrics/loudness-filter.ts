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

/** The K-weighting at any sample rate: a shelf that stands for the head, then a high-pass. */
export function kWeighting(sampleRate: number): [Biquad, Biquad] {
  return [digitised(SHELF, 1, sampleRate), digitised(HIGH_PASS, 0, sampleRate)];
}

/** The bilinear transform of `(high·s² + middle·s/Q + low) / (s² + s/Q + 1)`. */
function digitised(
  { hertz, q, highGain, middleGain }: typeof SHELF,
  lowGain: number,
  sampleRate: number,
): Biquad {
  // Warped to agree with the 48 kHz filter at 997 Hz, where the meter is calibrated.
  const anchorHz = Math.min(997, sampleRate / 4);
  const warp = (frequency: number, rate: number): number => Math.tan((Math.PI * frequency) / rate);
  const k = (warp(hertz, 48000) * warp(anchorHz, sampleRate)) / warp(anchorHz, 48000);
  const terms = (high: number, middle: number, low: number): Triple => [
    high + (middle * k) / q + low * k * k,
    2 * (low * k * k - high),
    high - (middle * k) / q + low * k * k,
  ];
  return new Biquad(terms(highGain, middleGain, lowGain), terms(1, 1, 1));
}
