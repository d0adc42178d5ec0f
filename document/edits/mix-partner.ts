import { withChannels } from '../../dsp/channels.ts';
import { InputError } from '../../dsp/input-error.ts';
import { TWO_PI } from '../../dsp/phase.ts';
import type { SoundReader, SoundShape, Span } from '../../dsp/sound.ts';
import type { EditContext } from './kind.ts';
import { EDITED, type Axes, type Segment } from './segment.ts';
import { analyseWarped } from './source-frames.ts';

function delayed(sound: SoundReader, seconds: number): SoundReader {
  const samples = Math.round(seconds * sound.sampleRate);
  return {
    sampleRate: sound.sampleRate,
    channelCount: sound.channelCount,
    length: sound.length + samples,
    read: (channel, start, out) => sound.read(channel, start - samples, out),
  };
}

/** The spectra of an attachment of any rate and channels, in the frames of a segment. */
export function attachedSpectra(
  name: string,
  delaySeconds: number,
  { grid, frames, frameSeconds, binHz }: Segment,
  { transform, source, channel }: EditContext,
): Float32Array[] {
  const sound = source.attachments?.[name];
  if (!sound) throw new InputError(`The mixed sound “${name}” is missing. Mix it in again.`);
  // Laying its samples on the segment's axes takes care of its rate and of any later warp at once.
  const warp = {
    time: grid.hop / sound.sampleRate / frameSeconds,
    frequency: (grid.cyclesPerBin * sound.sampleRate) / binHz,
  };
  const reader = withChannels(delayed(sound, delaySeconds), source.channelCount);
  return analyseWarped(transform, reader, channel, frames, warp);
}

/** The frames nearest to those that a delay moves into `frames`. */
export function copiedFrames(delaySeconds: number, { frameSeconds }: Axes, frames: Span): Span {
  const shift = Math.round(delaySeconds / frameSeconds);
  return { start: frames.start - shift, end: frames.end - shift };
}

/** The spectra of the sound itself, with its earlier edits, after a delay. */
export function delayedCopySpectra(
  delaySeconds: number,
  segment: Segment,
  { source, channel, earlier, warp, analyse, before }: EditContext,
): Float32Array[] {
  const spectra = analyse(delayed(source, delaySeconds / warp.time), channel, segment.frames);
  if (earlier.length === 0) return spectra;

  // Edited coefficients exist only on whole frames; a turn of phase makes up the rest of the delay.
  const { stride } = segment.grid;
  const edited = before(copiedFrames(delaySeconds, segment, segment.frames));
  const restSeconds =
    delaySeconds - (segment.frames.start - edited.frames.start) * segment.frameSeconds;
  const turnAt = (bin: number): number => TWO_PI * bin * segment.binHz * restSeconds;
  const cosines = Float64Array.from({ length: stride }, (_, bin) => Math.cos(turnAt(bin)));
  const sines = Float64Array.from({ length: stride }, (_, bin) => Math.sin(turnAt(bin)));
  spectra.forEach((spectrum, row) => {
    const [magnitude, reference] = [edited.magnitudes.rows[row], edited.references[row]];
    const marks = edited.marks[row] ?? [];
    for (let bin = 0; bin < marks.length; bin++) {
      if (!(marks[bin] & EDITED)) continue;
      const norm = Math.sqrt(reference[bin] ** 2 + reference[stride + bin] ** 2);
      const real = norm > 0 ? reference[bin] / norm : 1;
      const imaginary = norm > 0 ? reference[stride + bin] / norm : 0;
      spectrum[bin] = magnitude[bin] * (real * cosines[bin] + imaginary * sines[bin]);
      spectrum[stride + bin] = magnitude[bin] * (imaginary * cosines[bin] - real * sines[bin]);
    }
  });
  return spectra;
}

/** A sentence for each way in which a second sound is changed to fit the first. */
export function conversionsForMix(first: SoundShape, second: SoundShape): string[] {
  const conversions: string[] = [];
  if (second.sampleRate !== first.sampleRate) {
    conversions.push(`It is resampled from ${second.sampleRate} Hz to ${first.sampleRate} Hz.`);
  }
  if (second.channelCount > first.channelCount) {
    conversions.push(
      `Its ${second.channelCount} channels are averaged into ${first.channelCount}.`,
    );
  }
  return conversions;
}
