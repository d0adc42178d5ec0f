import { decodeWav, type DecodedSound } from '../dsp/formats/wav-reader.ts';
import { messageOf } from '../dsp/input-error.ts';
import type { JobReply } from './messages.ts';

function reply(message: JobReply<DecodedSound>, transfer: Transferable[] = []): void {
  postMessage(message, transfer);
}

// Decodes one WAV file, which it reads in pieces, so that the file's bytes are never held whole.
addEventListener('message', ({ data: file }: MessageEvent<Blob>) => {
  const read = (offset: number, count: number): Uint8Array =>
    new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + count)));
  try {
    const output = decodeWav({ size: file.size, read });
    const buffers = output.sound.channels.map(({ buffer }) => buffer as ArrayBuffer);
    reply({ type: 'done', output }, buffers);
  } catch (thrown) {
    reply({ type: 'failed', message: messageOf(thrown) });
  }
});
