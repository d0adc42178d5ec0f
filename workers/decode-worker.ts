import { ForeignEncodingError } from '../formats/audio/faults.ts';
import { decodeSound } from '../formats/audio/sound-formats.ts';
import { InputError, messageOf } from '../dsp/input-error.ts';
import type { DecodeReply } from './decode-messages.ts';
import { buffersOf } from './messages.ts';

function reply(message: DecodeReply): void {
  postMessage(message, buffersOf(message));
}

// Decodes one file. WAV and AIFF are read in pieces, so that their bytes are never held whole.
addEventListener('message', async ({ data: file }: MessageEvent<Blob>) => {
  const read = (offset: number, count: number): Uint8Array =>
    new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + count)));
  try {
    const output = await decodeSound({ size: file.size, read });
    reply({ type: 'done', output });
  } catch (thrown) {
    // The browser may know an encoding that we do not, and needs no WebAssembly.
    const isFinal = thrown instanceof InputError && !(thrown instanceof ForeignEncodingError);
    reply({ type: isFinal ? 'refused' : 'unable', message: messageOf(thrown) });
  }
});
