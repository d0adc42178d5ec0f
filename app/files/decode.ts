import { checkWavSize, HEAD_BYTES } from '../../dsp/formats/size-limit.ts';
import { readWav, type DecodedSound } from '../../dsp/formats/wav-reader.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { JobReply } from '../../workers/messages.ts';
import { decodeInBrowser } from './browser-decoder.ts';

/** Goes by the content, since a file's name may lie about its format. */
export async function decodeFile(file: Blob): Promise<DecodedSound> {
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const claimsWav = head.length === 0 || String.fromCharCode(...head.subarray(8, 12)) === 'WAVE';
  if (!claimsWav) return decodeInBrowser(file, head);
  checkWavSize(head, file.size);
  try {
    // A file this small is decoded sooner than a worker starts.
    return head.length === file.size ? readWav(head) : await decodeInWorker(file);
  } catch (refusal) {
    // The browser may know a compressed encoding; if not, the reader's reason is the exact one.
    return decodeInBrowser(file, head).catch(() => Promise.reject(refusal));
  }
}

function decodeInWorker(file: Blob): Promise<DecodedSound> {
  const worker = new Worker(new URL('../../workers/wav-worker.ts', import.meta.url), {
    type: 'module',
  });
  return new Promise<DecodedSound>((resolve, reject) => {
    worker.onmessage = ({ data: reply }: MessageEvent<JobReply<DecodedSound>>) => {
      if (reply.type === 'failed') reject(new InputError(reply.message));
      else resolve(reply.output);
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
