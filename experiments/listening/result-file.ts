import * as v from 'valibot';
import { InputError } from '../../dsp/input-error.ts';
import type { Settings } from '../../document/settings.ts';
import { abxAnswersOf } from './abx-score.ts';
import { mushraAnswersOf } from './mushra-ratings.ts';
import type { TestResult } from './test-record.ts';

const FORMAT = 'phasebrush-test-result';
/** Raise it when an older release would misread a new file. */
const VERSION = 1;
const LONGEST_CAUSE = 120;

const id = v.pipe(v.string(), v.nonEmpty());
const whole = v.pipe(v.number(), v.integer(), v.minValue(0));
const finite = v.pipe(v.number(), v.finite());
const side = v.picklist([0, 1]);
const rating = v.pipe(
  v.number(),
  v.check(
    (value) => value >= 0 && value <= 100,
    ({ input }) => `a rating of ${input} is outside 0 to 100`,
  ),
);
const setting = v.nullable(v.union([v.string(), finite, v.boolean()]));
/** Settings are only a record here. Nothing is computed from them, so unknown ones may stay. */
const settings = v.custom<Settings>((value) =>
  v.is(v.record(v.string(), v.union([setting, v.record(v.string(), setting)])), value),
);
const condition = v.object({
  id,
  label: v.string(),
  role: v.picklist(['reference', 'anchor', 'variant']),
  settings: v.optional(settings),
});
const sound = v.object({ name: v.string(), errorsDb: v.record(v.string(), v.nullable(finite)) });
const header = v.object({ version: v.pipe(whole, v.minValue(1)) });
const sitting = v.object({
  id,
  test: v.object({
    id,
    title: v.string(),
    method: v.picklist(['abx', 'mushra']),
    conditions: v.pipe(v.array(condition), v.minLength(2)),
    sounds: v.pipe(v.array(sound), v.minLength(1)),
    trials: v.optional(v.pipe(whole, v.minValue(1))),
  }),
  listener: v.string(),
  finishedAt: v.pipe(
    v.string(),
    v.check((text) => /^\d{4}-\d\d-\d\d/.test(text) && Date.parse(text) > 0, 'not an ISO date'),
  ),
});
const ANSWERS = {
  abx: v.object({ answers: v.array(v.object({ sound: whole, truth: side, answer: side })) }),
  mushra: v.object({
    answers: v.array(v.object({ sound: whole, ratings: v.record(v.string(), rating) })),
  }),
};

export function resultText(result: TestResult): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...result }, null, 2)}\n`;
}

/** Throws an `InputError` that names the first fault. */
export function readResult(text: string): TestResult {
  const stored = jsonOf(text);
  if (!v.is(v.object({ format: v.literal(FORMAT) }), stored)) {
    throw new InputError('It is not a result. Choose a file saved at the end of a blind test.');
  }
  const { version } = parse(header, stored);
  if (version > VERSION) {
    throw new InputError(`It is in a newer format (version ${version}). Update Phasebrush.`);
  }
  const facts = parse(sitting, stored);
  const isAbx = facts.test.method === 'abx';
  const result = {
    ...facts,
    ...(isAbx ? parse(ANSWERS.abx, stored) : parse(ANSWERS.mushra, stored)),
  };
  const { conditions, sounds } = result.test;
  if (new Set(conditions.map((each) => each.id)).size < conditions.length) {
    throw damaged('two of its conditions have the same id');
  }
  if (result.answers.some((answer) => answer.sound >= sounds.length)) {
    throw damaged('an answer is for a sound that its test does not have');
  }
  if (isAbx) checkAbx(result);
  else checkMushra(result);
  return result;
}

function checkAbx(result: TestResult): void {
  const { conditions, trials } = result.test;
  const { length } = abxAnswersOf(result);
  if (conditions.length !== 2) throw damaged('an ABX test must have two conditions');
  if (trials === undefined) throw damaged('the number of trials is missing');
  if (length !== trials) throw damaged(`it answers ${length} of ${trials} trials`);
}

function checkMushra(result: TestResult): void {
  const { conditions, sounds } = result.test;
  const answers = mushraAnswersOf(result);
  if (!conditions.some(({ role }) => role === 'reference')) {
    throw damaged('its test has no hidden reference');
  }
  const rated = new Set(answers.map((answer) => answer.sound));
  if (rated.size !== sounds.length || answers.length !== sounds.length) {
    throw damaged('it does not rate each sound once');
  }
  for (const { ratings } of answers) {
    const unrated = conditions.find((each) => !Object.hasOwn(ratings, each.id));
    if (unrated) throw damaged(`a rating of “${unrated.label}” is missing`);
    if (Object.keys(ratings).length > conditions.length) {
      throw damaged('it rates something that its test does not have');
    }
  }
}

function jsonOf(text: string): unknown {
  try {
    // Trimming also takes off a byte-order mark.
    return JSON.parse(text.trim());
  } catch {
    if (text.trim() === '') throw damaged('it is empty');
    if (text.includes(FORMAT)) throw damaged('it is cut short, or is not valid JSON');
    return undefined;
  }
}

function parse<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw damaged(`${v.getDotPath(issue)} is wrong (${issue.message})`);
}

function damaged(cause: string): InputError {
  const brief = cause.slice(0, LONGEST_CAUSE).replace(/\p{Cc}/gu, ' ');
  return new InputError(`It is damaged: ${brief}. Ask the listener to save it again.`);
}
