import type { DecodedSound, DecodeOptions } from '../formats/audio/decoded-sound.ts';
import { ForeignEncodingError } from '../formats/audio/faults.ts';
import { decodeSound, recognise } from '../formats/audio/sound-formats.ts';
import { decodeWithFfmpeg } from './ffmpeg.ts';
import { withFile } from './read-file.ts';
import { allocateShared } from './threads/render-on-threads.ts';

/** Decodes into memory that threads share. */
export function readSoundFile(path: string, options?: DecodeOptions): Promise<DecodedSound> {
  return withFile(path, (file, isOnDisk) =>
    decodeSound(file, allocateShared, options).catch((thrown) => {
      // A pipe is used up by now, so ffmpeg could not read it again.
      if (!(thrown instanceof ForeignEncodingError && isOnDisk)) throw thrown;
      return decodeWithFfmpeg(path, recognise(file).format, allocateShared);
    }),
  );
}
