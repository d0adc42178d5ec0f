/** Made-up tests, and scripts that take them. Their answers say nothing about hearing. */
import { uniform } from '../../../dsp/random.ts';
import type { Sound } from '../../../dsp/sound.ts';
import type { MadeTest } from '../making/assemble.ts';
import {
  anchorsFor,
  conditionNamed,
  DEFAULT_PREPARATION,
  designTest,
  type Plan,
} from '../making/design.ts';
import { prepareItem } from '../making/prepare-item.ts';
import { conditionById, pagesOf } from '../pages.ts';
import { blankReply, type Reply } from '../reply.ts';
import { advanced, resultOf, startSitting, stepOf, type Random } from '../sitting.ts';
import type { Step } from '../step.ts';
import type { ListeningTest, Method, TestResult } from '../test-record.ts';

export function noise(seed: number, sampleRate = 22050, seconds = 0.1): Sound {
  const length = Math.round(seconds * sampleRate);
  return {
    sampleRate,
    channels: [Float32Array.from({ length }, (_, at) => uniform(seed, at) - 0.5)],
  };
}

export function seeded(seed: number): Random {
  let draws = 0;
  return () => uniform(seed, draws++);
}

/** A reference and two systems, `good` and `poor`, for a sound at each of `rates`. */
export function madeUpTest(
  method: Method,
  choices: Partial<Plan> = {},
  rates = [22050, 22050],
): MadeTest {
  const plan: Plan = {
    ...{ title: 'Made-up study', method, trials: 6, isForced: true, instructions: '', consent: '' },
    ...{ hasVolumeStep: false, hasTraining: false, questions: [], showsResults: false },
    preparation: DEFAULT_PREPARATION,
    ...choices,
  };
  const items = rates.map((rate, item) => {
    const versions = ['reference', 'good', 'poor'].map((name, at) => {
      const [clean, added] = [item, 100 + item].map((seed) => noise(seed, rate).channels[0]);
      const samples = clean.map((sample, index) => sample + at ** 2 * 0.1 * added[index]);
      return { condition: conditionNamed(name), sound: { sampleRate: rate, channels: [samples] } };
    });
    const { preparation } = plan;
    return prepareItem({
      name: `item ${item}`,
      method,
      versions,
      anchors: anchorsFor(method),
      preparation,
    });
  });
  return designTest(`made-up-${method}`, plan, items);
}

/** Everything heard and agreed to, and nothing answered yet. */
export function attentiveReply(step: Step): Reply {
  const blank = blankReply(step);
  const fields =
    step.type === 'questionnaire' ? step.questions.map((x) => x.choices?.[0].value ?? '30') : [];
  const [plays, heardSeconds] = [2, 1.5].map((value) => blank.plays.map(() => value));
  return { ...blank, plays, heardSeconds, fields, seconds: 10, agrees: true };
}

/** Gives the responses to a trial, knowing the labels behind its hidden buttons. */
export type Script = (hidden: string[], sound: number, step: Step) => (number | null)[];

let sittings = 0;

export function takeTest(test: ListeningTest, listener: string, script: Script): TestResult {
  const { description } = test;
  const random = seeded(++sittings);
  const now = new Date('2026-12-01T10:00:00Z');
  let sitting = startSitting(description, { id: `script-${sittings}`, listener }, random, now);
  for (let step = stepOf(test, sitting); step; step = stepOf(test, sitting)) {
    const { route, done, order } = sitting.progress;
    const page = pagesOf(description)[route[done]];
    const hidden = order.map((id) => conditionById(description, id).label);
    const responses = page.type === 'trial' ? script(hidden, page.sound, step) : [];
    sitting = advanced(test, sitting, { ...attentiveReply(step), responses }, random, now);
  }
  return resultOf(description, sitting);
}

/** Rates by label, with a list for a rating that differs between the sounds. */
export function rating(given: Record<string, number | number[]> = {}): Script {
  const usual = { Reference: 100, good: 80, poor: 40, '7 kHz anchor': 55, '3.5 kHz anchor': 20 };
  const all: Record<string, number | number[]> = { ...usual, ...given };
  return (hidden, sound) =>
    hidden.map((label) => [all[label]].flat().at(sound) ?? Number(all[label]));
}
