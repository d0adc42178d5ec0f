import type { BitWriter } from './bit-writer.ts';
import { fitPredictor, foldedResidual } from './predictor.ts';
import { planRice, writeRice } from './rice.ts';

const TYPES = { constant: 0, verbatim: 1, predicted: 32 };

/** One channel of one block, never longer than its plain samples and a header. */
export function writeSubframe(out: BitWriter, block: Int32Array, fullBits: number): void {
  if (block.every((sample) => sample === block[0])) {
    writeHeader(out, TYPES.constant, 0);
    out.write(block[0], fullBits);
    return;
  }
  const wasted = wastedBits(block);
  const samples = wasted > 0 ? block.map((sample) => sample >> wasted) : block;
  const bits = fullBits - wasted;

  const predictor = fitPredictor(samples, bits);
  const { weights, precision, shift } = predictor;
  const order = weights.length;
  const folded = foldedResidual(samples, predictor);
  const plan = folded && planRice(folded);
  if (!plan || order * (bits + precision) + 9 + plan.bits >= samples.length * bits) {
    writeHeader(out, TYPES.verbatim, wasted);
    for (const sample of samples) out.write(sample, bits);
    return;
  }
  writeHeader(out, TYPES.predicted + order - 1, wasted);
  for (let i = 0; i < order; i++) out.write(samples[i], bits);
  out.write(precision - 1, 4);
  out.write(shift, 5);
  for (const weight of weights) out.write(weight, precision);
  writeRice(out, folded, order, plan);
}

/** Low bits that are zero throughout, as in 16-bit sound saved at 24. */
function wastedBits(samples: Int32Array): number {
  let used = 0;
  for (let i = 0; i < samples.length && (used & 1) === 0; i++) used |= samples[i];
  return 31 - Math.clz32(used & -used);
}

function writeHeader(out: BitWriter, type: number, wasted: number): void {
  out.write(type, 7);
  out.write(wasted > 0 ? 1 : 0, 1);
  if (wasted > 0) out.write(1, wasted);
}
