import { viewOf } from '../byte-source.ts';
import type { Samples } from './depth.ts';
import type { BlockCodec } from './sample-encodings.ts';

// Both kinds store, in four bits, how far each sample lies from a prediction, in units of a step
// that grows after large codes and shrinks after small ones.

const IMA_STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
  80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
  544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
  2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487,
  12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];
const IMA_STEP_CHANGES = [-1, -1, -1, -1, 2, 4, 6, 8];

/** Weights of the last two samples, and factors for the step, all in 256ths. */
const MS_PREDICTORS = [
  [256, 0],
  [512, -256],
  [0, 0],
  [192, 64],
  [240, 0],
  [460, -208],
  [392, -232],
];
const MS_STEP_FACTORS = [230, 230, 230, 230, 307, 409, 512, 614, 768];

function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

function blockwise(
  bytesPerBlock: number,
  framesInBlock: (byteCount: number) => number,
  decodeBlock: (block: DataView, channel: number, out: Samples) => void,
): BlockCodec {
  const frames = framesInBlock(bytesPerBlock);
  return {
    bytesPerBlock,
    depth: '16',
    framesIn: (byteCount) =>
      Math.floor(byteCount / bytesPerBlock) * frames + framesInBlock(byteCount % bytesPerBlock),
    decode(bytes, channels) {
      for (let block = 0; block * frames < channels[0].length; block++) {
        const view = viewOf(bytes.subarray(block * bytesPerBlock));
        for (const [channel, samples] of channels.entries()) {
          decodeBlock(view, channel, samples.subarray(block * frames, (block + 1) * frames));
        }
      }
    },
  };
}

/** The channels take turns in words of four bytes: first their states, then eight codes each. */
export function imaAdpcm(bytesPerBlock: number, channelCount: number): BlockCodec {
  const stride = 4 * channelCount;
  const framesInBlock = (count: number): number => Math.max(8 * Math.floor(count / stride) - 7, 0);
  return blockwise(bytesPerBlock, framesInBlock, (block, channel, out) => {
    let sample = block.getInt16(4 * channel, true);
    let stepIndex = block.getUint8(4 * channel + 2);
    out[0] = sample / 2 ** 15;
    for (let i = 0; i < out.length - 1; i++) {
      const byte = block.getUint8(stride * (1 + (i >> 3)) + 4 * channel + ((i & 7) >> 1));
      const code = i & 1 ? byte >> 4 : byte & 15;
      stepIndex = clamp(stepIndex, 0, IMA_STEPS.length - 1);
      const step = IMA_STEPS[stepIndex];
      // Each term is rounded down by itself, as the IMA's recommendation has it.
      const change =
        (step >> 3) + (code & 1 && step >> 2) + (code & 2 && step >> 1) + (code & 4 && step);
      sample = clamp(code & 8 ? sample - change : sample + change, -32768, 32767);
      stepIndex += IMA_STEP_CHANGES[code & 7];
      out[i + 1] = sample / 2 ** 15;
    }
  });
}

/** A block opens with each channel's predictor, step and first two samples; then codes alternate. */
export function microsoftAdpcm(bytesPerBlock: number, channelCount: number): BlockCodec {
  const headBytes = 7 * channelCount;
  const framesInBlock = (count: number): number =>
    count < headBytes ? 0 : 2 + Math.floor((2 * (count - headBytes)) / channelCount);
  return blockwise(bytesPerBlock, framesInBlock, (block, channel, out) => {
    const [lastWeight, olderWeight] = MS_PREDICTORS[block.getUint8(channel)] ?? MS_PREDICTORS[0];
    let [step, last, older] = [1, 3, 5].map((field) =>
      block.getInt16(field * channelCount + 2 * channel, true),
    );
    out.set([older / 2 ** 15, last / 2 ** 15].slice(0, out.length));
    for (let i = 2; i < out.length; i++) {
      const nibble = (i - 2) * channelCount + channel;
      const byte = block.getUint8(headBytes + (nibble >> 1));
      const signedCode = (byte << (nibble & 1 ? 28 : 24)) >> 28;
      const predicted = Math.trunc((last * lastWeight + older * olderWeight) / 256);
      older = last;
      last = clamp(predicted + signedCode * step, -32768, 32767);
      step = clamp((MS_STEP_FACTORS[Math.abs(signedCode)] * step) >> 8, 16, 2 ** 21);
      out[i] = last / 2 ** 15;
    }
  });
}
