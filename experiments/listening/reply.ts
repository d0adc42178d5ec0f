import * as v from 'valibot';
import { finite, volumeDb, whole } from './description-schema.ts';
import { listed } from './pages.ts';
import type { Step, TrialStep } from './step.ts';
import type { Question } from './test-record.ts';

export const LONGEST_NAME = 80;
export const LONGEST_FIELD = 2000;
/** The continuous scales of ITU-R BS.1534-3 and BS.1116-3. */
export const RATING_RANGES = {
  mushra: { min: 0, max: 100, step: 1 },
  bs1116: { min: 1, max: 5, step: 0.1 },
};

const seconds = v.pipe(finite, v.minValue(0), v.maxValue(1e8));

/** All that a listener does in one step. Each kind of step reads only its own fields. */
export const replySchema = v.strictObject({
  /** One choice; or for each hidden voice, its rating or its category on each scale. */
  responses: v.array(v.nullable(finite)),
  plays: v.array(v.pipe(whole, v.maxValue(1e6))),
  heardSeconds: v.array(seconds),
  seconds,
  volumeDb,
  agrees: v.boolean(),
  fields: v.array(v.pipe(v.string(), v.maxLength(LONGEST_FIELD))),
});
export type Reply = v.InferOutput<typeof replySchema>;

export function blankReply(step: Step): Reply {
  const isTrial = step.type === 'trial';
  const voices = isTrial ? step.voices.length : 0;
  return {
    responses: new Array<null>(isTrial ? responseCount(step) : 0).fill(null),
    plays: new Array<number>(voices).fill(0),
    heardSeconds: new Array<number>(voices).fill(0),
    seconds: 0,
    volumeDb: step.volumeDb,
    agrees: false,
    fields: step.type === 'questionnaire' ? step.questions.map(() => '') : [],
  };
}

function responseCount({ method, voices, named, scales }: TrialStep): number {
  if (method === 'abx' || method === 'preference') return 1;
  return (voices.length - named) * (scales?.length ?? 1);
}

export function fitsStep(step: Step, reply: Reply): boolean {
  const blank = blankReply(step);
  const lists = ['responses', 'plays', 'heardSeconds', 'fields'] as const;
  return lists.every((list) => reply[list].length === blank[list].length);
}

export function isHeard({ voices }: TrialStep, { heardSeconds }: Reply, voice: number): boolean {
  return heardSeconds[voice] >= voices[voice].secondsToHear;
}

/** What the listener has yet to do, as a sentence; undefined if the step is complete. */
export function lackOf(step: Step, reply: Reply): string | undefined {
  if (!fitsStep(step, reply)) return 'The answer does not belong to this page.';
  if (step.type === 'trial') return lackOfTrial(step, reply);
  if (step.type === 'consent' && step.required && !reply.agrees) {
    return 'The test needs your consent.';
  }
  if (step.type !== 'questionnaire') return undefined;
  return step.questions
    .map((question, at) => lackOfField(question, reply.fields[at].trim()))
    .find(Boolean);
}

function lackOfTrial(step: TrialStep, reply: Reply): string | undefined {
  const { method, voices, named, lenient } = step;
  const { responses } = reply;
  if (!responses.every((response, at) => response === null || isOnScale(step, response, at))) {
    return 'An answer is not on the scale.';
  }
  const unheard = voices.filter((_, voice) => !isHeard(step, reply, voice));
  if (voices.length === 1 && unheard.length > 0) return 'Still to hear: the sound.';
  if (unheard.length > 0) return `Still to hear: ${listed(unheard.map(({ label }) => label))}.`;
  if (method === 'abx' || method === 'preference') {
    return responses[0] === null ? 'Choose your answer.' : undefined;
  }
  const each = responses.length / (voices.length - named);
  const unrated = voices
    .slice(named)
    .filter((_, item) => responses.slice(item * each, (item + 1) * each).includes(null));
  if (unrated.length > 0 && !(method === 'mos' && lenient)) {
    if (voices.length === 1) return 'Choose your answer.';
    return `Still to rate: ${listed(unrated.map(({ label }) => label))}.`;
  }
  if (method === 'mushra' && !lenient && !responses.includes(100)) {
    return 'One of them is the reference itself, so rate at least one 100.';
  }
  if (method === 'bs1116' && responses.filter((grade) => grade === 5).length !== 1) {
    return 'Give 5.0 to the one that you take for the reference, and less to the other.';
  }
  return undefined;
}

function isOnScale({ method, undecided, scales }: TrialStep, value: number, at: number): boolean {
  if (method === 'mushra' || method === 'bs1116') {
    return value >= RATING_RANGES[method].min && value <= RATING_RANGES[method].max;
  }
  const count = scales?.[at % scales.length].length ?? (undecided === undefined ? 2 : 3);
  return Number.isInteger(value) && value >= 0 && value < count;
}

function lackOfField(question: Question, text: string): string | undefined {
  const { label, type, required, choices, min = -Infinity, max = Infinity } = question;
  if (text === '') return required ? `Please answer “${label}”.` : undefined;
  if (type === 'choice' && !choices?.some(({ value }) => value.trim() === text)) {
    return `Choose one of the answers to “${label}”.`;
  }
  const number = Number(text);
  if (type === 'number' && !(Number.isFinite(number) && number >= min && number <= max)) {
    const from = Number.isFinite(min) ? ` from ${min}` : '';
    return `“${label}” needs a number${from}${Number.isFinite(max) ? ` up to ${max}` : ''}.`;
  }
  return undefined;
}
