import { ForeignEncodingError, UnknownFormatError } from '../formats/audio/faults.ts';
import { decodeSound } from '../formats/audio/sound-formats.ts';
import { InputError, messageOf } from '../dsp/input-error.ts';
import type { DecodeReply, DecodeRequest } from './decode-messages.ts';
import { buffersOf } from './messages.ts';

function reply(message: DecodeReply): void {
  postMessage(message, buffersOf(message));
}

// Decodes one file. All but MP3 are read in pieces, so that their bytes are never held whole.
addEventListener('message', async ({ data: { file, options } }: MessageEvent<DecodeRequest>) => {
  const read = (offset: number, count: number): Uint8Array =>
    new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + count)));
  try {
    const output = await decodeSound({ size: file.size, read }, undefined, options);
    reply({ type: 'done', output });
  } catch (thrown) {
    // The browser may know an encoding that we do not, and needs no WebAssembly.
    const isFinal = thrown instanceof InputError && !(thrown instanceof ForeignEncodingError);
    const type = thrown instanceof UnknownFormatError ? 'unknown' : 'unable';
    reply({ type: isFinal ? 'refused' : type, message: messageOf(thrown) });
  }
});
