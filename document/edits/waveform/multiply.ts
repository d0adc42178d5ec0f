import { InputError } from '../../../dsp/input-error.ts';
import { readSpan, type SoundReader, type SoundShape, type Span } from '../../../dsp/sound.ts';
import { appliesTo, type EditBase } from '../kind.ts';

/** Every level in an edit lies within so many decibels of zero, as in the project file. */
const WIDEST_DB = 200;

export function checkLevel(noun: string, decibels: number): void {
  if (Number.isFinite(decibels) && Math.abs(decibels) <= WIDEST_DB) return;
  throw new InputError(`The ${noun} must be from −${WIDEST_DB} to ${WIDEST_DB}, not ${decibels}.`);
}

export function wholeSound(_: EditBase, { length }: SoundShape): Span {
  return { start: 0, end: length };
}

export function channelsUnder(edit: EditBase, { channelCount }: SoundShape): number[] {
  return [...Array(channelCount).keys()].filter((channel) => appliesTo(edit, channel));
}

/** The samples of `span`, each times the gain at its position in the sound. */
export function multiplied(
  input: SoundReader,
  span: Span,
  channels: number[],
  gainAt: (position: number) => number,
): Float32Array[] {
  const outputs = channels.map((channel) => readSpan(input, channel, span));
  for (let index = 0; index < span.end - span.start; index++) {
    const gain = gainAt(span.start + index);
    for (const samples of outputs) samples[index] *= gain;
  }
  return outputs;
}
