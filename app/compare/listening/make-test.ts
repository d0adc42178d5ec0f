import { InputError } from '../../../dsp/input-error.ts';
import { MOST_DELAY_SECONDS } from '../../../dsp/metrics/delay.ts';
import { readPadded, shapeOf, silenceOf, type Sound, type Span } from '../../../dsp/sound.ts';
import type { MadeTest } from '../../../experiments/listening/making/assemble.ts';
import { anchorsFor, designTest, type Plan } from '../../../experiments/listening/making/design.ts';
import type {
  ItemTask,
  PreparedItem,
  Version,
} from '../../../experiments/listening/making/prepare-item.ts';
import type { Condition } from '../../../experiments/listening/test-record.ts';
import type { StudyReply } from '../../../workers/study-messages.ts';
import { renderVariant } from '../render-variant.ts';
import type { Variant } from '../variants.ts';
import { newSecret } from './host.ts';
import type { TestSound } from './test-sounds.ts';

export interface DraftItem {
  name: string;
  /** A condition with settings is rebuilt from its sound. Any other is that sound as it is. */
  versions: { condition: Condition; sound: TestSound }[];
}

export const ORIGINAL: Condition = { id: 'original', label: 'Original', role: 'reference' };

export function conditionOf({ id, label, settings }: Variant): Condition {
  return { id, label, role: 'variant', settings };
}

/** Rebuilds every variant of every sound, and prepares each item in a worker. */
export async function makeTest(
  plan: Plan,
  drafts: DraftItem[],
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<MadeTest> {
  const { method, preparation } = plan;
  const worker = new Worker(new URL('../../../workers/study-worker.ts', import.meta.url), {
    type: 'module',
  });
  const items: PreparedItem[] = [];
  try {
    for (const { name, versions: wanted } of drafts) {
      const versions: Version[] = [];
      const report = (share: number): void =>
        onProgress(
          (items.length + (versions.length + share) / (wanted.length + 1)) / drafts.length,
        );
      for (const { condition, sound } of wanted) {
        const seconds = (sound.span.end - sound.span.start) / sound.document.source.sampleRate;
        const span = startOf(sound, condition.settings ? 0 : MOST_DELAY_SECONDS, plan);
        if (condition.settings) {
          const options = { span, onProgress: report };
          const rendering = await renderVariant(
            sound.document,
            condition.settings,
            signal,
            options,
          );
          versions.push({ condition, sound: rendering.sound, errorDb: rendering.errorDb, seconds });
        } else versions.push({ condition, sound: originalOf(sound, span), seconds });
      }
      report(0);
      const task = { name, method, versions, anchors: anchorsFor(method), preparation };
      items.push(await prepareIn(worker, task, signal));
    }
  } finally {
    worker.terminate();
  }
  return designTest(newSecret(), plan, items);
}

/** What will be heard of a sound, and a margin. */
function startOf(
  { document, span }: TestSound,
  marginSeconds: number,
  { preparation }: Plan,
): Span {
  const seconds = (preparation.longestSeconds ?? Infinity) + marginSeconds;
  const end = span.start + Math.round(seconds * document.source.sampleRate);
  return { start: span.start, end: Math.min(span.end, end) };
}

function originalOf({ document: { source } }: TestSound, span: Span): Sound {
  const part = silenceOf({ ...shapeOf(source), length: span.end - span.start });
  part.channels.forEach((out, channel) => readPadded(source.channels[channel], span.start, out));
  return part;
}

function prepareIn(worker: Worker, task: ItemTask, signal: AbortSignal): Promise<PreparedItem> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<StudyReply>) =>
      'item' in data ? resolve(data.item) : reject(new InputError(data.refusal));
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error('Its worker stopped. Close other tabs, or use fewer sounds, and retry.'));
    };
    worker.postMessage(task);
  });
}
