import { atSampleRate } from '../../dsp/sample-rate.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import { exceedsFloat32, isFloat, type PreciseReader } from '../../formats/audio/depth.ts';
import { encodeSound, rateToWrite } from '../../formats/audio/encode-sound.ts';
import { EXPORT_FORMATS, isLossy, type Encoding } from '../../formats/audio/export-formats.ts';
import type { SoundDocument } from '../document.ts';
import { carriedInto } from './carried.ts';
import { samplesToWrite } from './samples.ts';

export interface ExportRequest {
  document: SoundDocument;
  /** The part of the result that is saved. */
  span: Span;
  encoding: Encoding;
  gain?: number;
  /** The source's samples before they were rounded to 32-bit floats. */
  exact?: PreciseReader;
}

/** A span of the result at the rate of the file. Resampling is done anew at each read. */
export function soundForFile(result: SoundReader, span: Span, encoding: Encoding): SoundReader {
  const length = span.end - span.start;
  const part: SoundReader = {
    sampleRate: result.sampleRate,
    channelCount: result.channelCount,
    length,
    read(channel, start, out) {
      result.read(channel, span.start + start, out);
      out.fill(0, 0, Math.max(-start, 0)).fill(0, Math.max(length - start, 0));
    },
  };
  return atSampleRate(part, rateToWrite(encoding, part));
}

/** The bytes of a sound file, and what the user should know about it. `sound` is `soundForFile`. */
export async function exportFile(
  sound: SoundReader,
  request: ExportRequest,
): Promise<{ pieces: Iterable<Uint8Array>; warnings: string[] }> {
  const { document, span, encoding, exact } = request;
  const carried = carriedInto(document, span, sound.sampleRate);
  const { pieces, unkept } = await encodeSound(samplesToWrite(sound, request), encoding, carried);

  const { label } = EXPORT_FORMATS[encoding.container];
  const ownRate = document.source.sampleRate;
  const warnings =
    unkept.length > 0 ? [`The ${label} file does not keep: ${unkept.join('; ')}.`] : [];
  if (encoding.sampleRate === undefined && sound.sampleRate !== ownRate) {
    warnings.push(
      `${label} has no rate of ${ownRate} Hz, so the sound was resampled to ${sound.sampleRate} Hz.`,
    );
  }
  const isRounded = !isLossy(encoding.container) && !isFloat(encoding.bits);
  if (encoding.dither && !isRounded)
    warnings.push('Dither has no effect on a float or lossy file.');
  if (!exact && encoding.bits === document.metadata?.depth && exceedsFloat32(encoding.bits)) {
    warnings.push(
      `The sound was held as 32-bit floats, so only 24 of the source's ${parseInt(encoding.bits)} bits are exact.`,
    );
  }
  return { pieces, warnings };
}
