import { tagAt } from '../../formats/byte-source.ts';
import { ForeignEncodingError } from '../../formats/audio/faults.ts';
import { WAV_SIGNATURE } from '../../formats/audio/wav-header.ts';
import { readWav, type DecodedSound } from '../../formats/audio/wav-reader.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { DecodeReply } from '../../workers/decode-messages.ts';

const HEAD_BYTES = 2 ** 20;

/** Decodes any format that opens, at its own rate and with every channel. */
export async function decodeFile(file: Blob): Promise<DecodedSound> {
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  // A WAV file this small is decoded sooner than a worker starts.
  const isSmallWav = head.length === file.size && WAV_SIGNATURE.test(tagAt(head, 0, 32));
  try {
    return isSmallWav ? readWav(head) : await decodeInWorker(file);
  } catch (thrown) {
    if (!(thrown instanceof ForeignEncodingError)) throw thrown;
    const { decodeInBrowser } = await import('./browser-decoder.ts');
    return (await decodeInBrowser(file, head)) ?? Promise.reject(thrown);
  }
}

function decodeInWorker(file: Blob): Promise<DecodedSound> {
  const worker = new Worker(new URL('../../workers/decode-worker.ts', import.meta.url), {
    type: 'module',
  });
  return new Promise<DecodedSound>((resolve, reject) => {
    worker.onmessage = ({ data: reply }: MessageEvent<DecodeReply>) => {
      if (reply.type === 'done') resolve(reply.output);
      else if (reply.type === 'refused') reject(new InputError(reply.message));
      else reject(new ForeignEncodingError(reply.message));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      reject(
        new Error('The decoder stopped. Check the connection, or close other tabs, and retry.'),
      );
    };
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}
