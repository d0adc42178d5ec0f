import { renameFlags, type ArrayOptions } from '../../document/arrays/options.ts';
import type { ArrayJobs, ArrayReply } from '../../workers/array-messages.ts';

/** The labels of the dialog's controls, which take the place of flags in messages. */
export const OPTION_LABELS: Record<keyof ArrayOptions, string> = {
  sampleRate: 'Sample rate',
  from: 'Made by',
  window: 'Window',
  fftSize: 'FFT size',
  winLength: 'Window length',
  hop: 'Hop',
  center: 'Ends',
  padding: 'Ends',
  normalized: 'Divided by',
  scaling: 'Divided by',
  transposed: 'Frames first',
  scale: 'Scale',
  logOf: 'Logarithm of',
  range: 'Range',
  mel: 'Rows',
  melNorm: 'Triangles',
  fmin: 'Lowest',
  fmax: 'Highest',
  length: 'Length',
  variable: 'Array',
  colourMap: 'Colours',
  flip: 'Upside down',
  crop: 'Crop',
  seconds: 'Duration',
  axis: 'Axis',
};

/** What is typed after a flag is chosen from a list here, under another name. */
const PHRASES: [RegExp, string][] = [
  [/(--range)=(\S+):/, '$1 $2 to '],
  [/give --from whisper/, 'choose it under --from'],
  [/give --mel slaney or --mel htk/, 'choose their kind under --mel'],
  [/, and --fft/, ', and set --fft'],
  [/give --scale power-db/, 'choose that under --scale'],
  [/give --scale db and --range/, 'tick “Range mapped to 0 to 1”'],
  [/give --(transposed|flip)/g, 'tick --$1'],
  [/give --fft (\d)/g, 'set --fft to $1'],
];

export function inDialogWords(message: string): string {
  const spaced = PHRASES.reduce((text, [flags, words]) => text.replace(flags, words), message);
  return renameFlags(spaced, (option) => `“${OPTION_LABELS[option]}”`);
}

export interface ArrayReader extends ArrayJobs {
  /** Ends the worker. What is unanswered stays so. */
  close(): void;
}

/** A worker that holds one file for as long as its dialog is open. */
export function createArrayReader(): ArrayReader {
  const worker = new Worker(new URL('../../workers/array-worker.ts', import.meta.url), {
    type: 'module',
  });
  const waiting = new Map<number, (reply: ArrayReply) => void>();
  let lastId = 0;
  worker.onmessage = ({ data }: MessageEvent<ArrayReply>) => waiting.get(data.id)?.(data);
  worker.onerror = () => {
    waiting.forEach((settle, id) =>
      settle({ id, failure: 'Its reader stopped. Reload the page, and try again.' }),
    );
  };

  async function run<Result>(name: keyof ArrayJobs, argument: unknown): Promise<Result> {
    const id = ++lastId;
    const reply = await new Promise<ArrayReply>((settle) => {
      waiting.set(id, settle);
      worker.postMessage({ id, name, argument });
    });
    waiting.delete(id);
    if ('failure' in reply) throw new Error(inDialogWords(reply.failure));
    return reply.result as Result;
  }

  return {
    read: (file) => run('read', file),
    preview: (options) => run('preview', options),
    open: (options) => run('open', options),
    close: () => worker.terminate(),
  };
}
