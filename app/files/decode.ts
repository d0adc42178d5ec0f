import { InputError } from '../../dsp/input-error.ts';
import type { DecodedSound } from '../../formats/audio/decoded-sound.ts';
import { ForeignEncodingError, UnknownFormatError } from '../../formats/audio/faults.ts';
import { WAV_SIGNATURE } from '../../formats/audio/wav-header.ts';
import { byteSourceOf, tagAt } from '../../formats/byte-source.ts';
import { SIZE_LIMITS } from '../../formats/size-limit.ts';
import type { DecodeReply, DecodeRequest } from '../../workers/decode-messages.ts';

const HEAD_BYTES = 2 ** 20;
const AMPLE_GIGABYTES = 8;

/** Only some browsers tell how much memory the device has. */
function mostSamplesHere(): number {
  const { deviceMemory = AMPLE_GIGABYTES } = navigator as { deviceMemory?: number };
  return deviceMemory < AMPLE_GIGABYTES ? SIZE_LIMITS.inLittleMemory : SIZE_LIMITS.inBrowser;
}

/** Decodes any format that opens, at its own rate and with every channel. */
export async function decodeFile(
  file: Blob,
  given: DecodeRequest['options'] = {},
): Promise<DecodedSound> {
  const options = { ...given, mostSamples: mostSamplesHere() };
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  // A WAV file this small is decoded sooner than a worker starts.
  const isSmallWav = head.length === file.size && WAV_SIGNATURE.test(tagAt(head, 0, 32));
  try {
    if (!isSmallWav) return await decodeInWorker({ file, options });
    const { decodeSound } = await import('../../formats/audio/sound-formats.ts');
    return await decodeSound(byteSourceOf(head), undefined, options);
  } catch (thrown) {
    if (!(thrown instanceof ForeignEncodingError) || thrown instanceof UnknownFormatError)
      throw thrown;
    const { decodeInBrowser } = await import('./browser-decoder.ts');
    return (await decodeInBrowser(file, head, options.mostSamples)) ?? Promise.reject(thrown);
  }
}

const REFUSALS = { refused: InputError, unable: ForeignEncodingError, unknown: UnknownFormatError };

function decodeInWorker(request: DecodeRequest): Promise<DecodedSound> {
  const worker = new Worker(new URL('../../workers/decode-worker.ts', import.meta.url), {
    type: 'module',
  });
  return new Promise<DecodedSound>((resolve, reject) => {
    worker.onmessage = ({ data: reply }: MessageEvent<DecodeReply>) => {
      if (reply.type === 'done') resolve(reply.output);
      else reject(new REFUSALS[reply.type](reply.message));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      reject(
        new Error('The decoder stopped. Check the connection, or close other tabs, and retry.'),
      );
    };
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
