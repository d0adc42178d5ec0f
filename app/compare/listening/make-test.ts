import { peakOf } from '../../../formats/audio/clipping.ts';
import { InputError } from '../../../dsp/input-error.ts';
import {
  ANCHOR_CUTOFFS_HZ,
  anchorTaps,
  filterInto,
  isAnchorPointless,
} from '../../../experiments/listening/anchors.ts';
import type { ListeningTest } from '../../../experiments/listening/test-file.ts';
import type { Condition, TestDescription } from '../../../experiments/listening/test-record.ts';
import { matchingGains } from '../../../dsp/metrics/loudness.ts';
import { readPadded, shapeOf, silenceOf, type Sound } from '../../../dsp/sound.ts';
import { measureLoudness } from '../measure-loudness.ts';
import { renderVariant } from '../render-variant.ts';
import type { Variant } from '../variants.ts';
import { takeTurns } from '../../engine/in-pieces.ts';
import { newKey } from '../../storage/claims.ts';
import { anchorId } from './anchor-remarks.ts';
import type { TestSound } from './test-sounds.ts';

export interface TestPlan extends Pick<TestDescription, 'title' | 'method' | 'trials'> {
  sounds: TestSound[];
  /** Without the anchors. */
  conditions: Condition[];
}

export const DEFAULT_TRIALS = 16;
export const ORIGINAL: Condition = { id: 'original', label: 'Original', role: 'reference' };

/** Filtering this many samples takes a few milliseconds. */
const FILTER_PIECE = 2 ** 14;

export function conditionOf({ id, label, settings }: Variant): Condition {
  return { id, label, role: 'variant', settings };
}

/** Renders every condition of every sound, and brings those of a sound to one loudness. */
export async function makeTest(
  plan: TestPlan,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<ListeningTest> {
  const cutoffs = ANCHOR_CUTOFFS_HZ.filter(
    (cutoffHz) =>
      plan.method === 'mushra' &&
      plan.sounds.some(({ document }) => !isAnchorPointless(cutoffHz, document.source.sampleRate)),
  );
  const conditions = [...plan.conditions, ...cutoffs.map(anchorCondition)];
  const audio: Sound[][] = [];
  const sounds: TestDescription['sounds'] = [];
  for (const each of plan.sounds) {
    const versions: Sound[] = [];
    const loudnesses: (number | null)[] = [];
    const add = async (sound: Sound, lufs?: number | null): Promise<void> => {
      loudnesses.push(lufs === undefined ? await measureLoudness(sound, signal) : lufs);
      versions.push(sound);
    };
    const errorsDb = Object.fromEntries<number | null>(conditions.map(({ id }) => [id, null]));
    const report = (share: number): void =>
      onProgress(
        (audio.length + (versions.length + share) / conditions.length) / plan.sounds.length,
      );
    for (const { id, settings } of plan.conditions) {
      const options = { span: each.span, onProgress: report };
      const rendering = settings && (await renderVariant(each.document, settings, signal, options));
      await add(rendering?.sound ?? originalOf(each), rendering?.loudnessLufs);
      errorsDb[id] = rendering?.errorDb ?? null;
    }
    for (const cutoffHz of cutoffs) await add(await anchorOf(originalOf(each), cutoffHz, signal));

    if (loudnesses.includes(null)) {
      const { label } = conditions[loudnesses.indexOf(null)];
      throw new InputError(
        `“${each.name}” is silent under “${label}”. Choose another sound, part or variant.`,
      );
    }
    applyGains(versions, matchingGains(loudnesses));
    audio.push(versions);
    sounds.push({ name: each.name, errorsDb });
  }
  const { title, method, trials } = plan;
  return { description: { id: newKey(), title, method, conditions, sounds, trials }, audio };
}

function anchorCondition(cutoffHz: number): Condition {
  return { id: anchorId(cutoffHz), label: `${cutoffHz / 1000} kHz anchor`, role: 'anchor' };
}

function originalOf({ document: { source }, span }: TestSound): Sound {
  const part = silenceOf({ ...shapeOf(source), length: span.end - span.start });
  part.channels.forEach((out, channel) => readPadded(source.channels[channel], span.start, out));
  return part;
}

async function anchorOf(reference: Sound, cutoffHz: number, signal: AbortSignal): Promise<Sound> {
  const taps = anchorTaps(cutoffHz, reference.sampleRate);
  const anchor = silenceOf(shapeOf(reference));
  const pause = takeTurns();
  for (const [channel, out] of anchor.channels.entries()) {
    for (let start = 0; start < out.length; start += FILTER_PIECE) {
      filterInto(
        reference.channels[channel],
        taps,
        start,
        out.subarray(start, start + FILTER_PIECE),
      );
      await pause();
      signal.throwIfAborted();
    }
  }
  return anchor;
}

/** A rebuilt phase can overshoot, and clipping would mark that item, so all come down alike. */
function applyGains(versions: Sound[], gains: number[]): void {
  const peaks = versions.flatMap(({ channels }, index) =>
    channels.map((samples) => gains[index] * peakOf(samples)),
  );
  const overshoot = Math.max(1, ...peaks);
  for (const [index, { channels }] of versions.entries()) {
    for (const samples of channels) {
      for (let at = 0; at < samples.length; at++) samples[at] *= gains[index] / overshoot;
    }
  }
}
