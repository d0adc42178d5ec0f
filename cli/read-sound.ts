import type { DecodedSound } from '../dsp/formats/decoded-sound.ts';
import { ForeignEncodingError } from '../dsp/formats/faults.ts';
import { decodeSound, recognise } from '../dsp/formats/sound-formats.ts';
import { decodeWithFfmpeg } from './ffmpeg.ts';
import { withFile } from './read-file.ts';
import { allocateShared } from './threads/render-on-threads.ts';

/** Decodes into memory that threads share. */
export function readSoundFile(path: string): Promise<DecodedSound> {
  return withFile(path, (file, isOnDisk) =>
    decodeSound(file, allocateShared).catch((thrown) => {
      // A pipe is used up by now, so ffmpeg could not read it again.
      if (!(thrown instanceof ForeignEncodingError && isOnDisk)) throw thrown;
      return decodeWithFfmpeg(path, recognise(file).format, allocateShared);
    }),
  );
}
