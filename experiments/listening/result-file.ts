import * as v from 'valibot';
import { InputError } from '../../dsp/input-error.ts';
import { description, faultOfDesign, finite, id, whole } from './description-schema.ts';
import { conditionById, countShown, isGraded, scoresOf, trialsOf } from './pages.ts';
import { RATING_RANGES } from './reply.ts';
import type { Answer, TestDescription, TestResult, TrialPage } from './test-record.ts';
import {
  ANSWERS_OF_VERSION_1,
  descriptionOfVersion1,
  migrateAnswer,
  migrateDescription,
} from './version-1.ts';

const FORMAT = 'phasebrush-test-result';
/** Raise it when an older release would misread a new file. */
const VERSION = 2;
const LONGEST_CAUSE = 120;

const date = v.pipe(
  v.string(),
  v.check((text) => /^\d{4}-\d\d-\d\d/.test(text) && Date.parse(text) > 0, 'not an ISO date'),
);
const header = v.object({ version: v.pipe(whole, v.minValue(1)) });
const answer = v.object({
  trial: whole,
  order: v.array(id),
  choice: v.optional(v.nullable(id)),
  ratings: v.optional(v.array(v.record(v.string(), finite))),
  effort: v.optional(
    v.object({ seconds: finite, plays: v.array(whole), heardSeconds: v.array(finite) }),
  ),
});
const body = v.object({
  id,
  listener: v.string(),
  startedAt: v.optional(date),
  finishedAt: v.optional(date),
  volumeDb: v.optional(finite),
  consented: v.optional(v.boolean()),
  answers: v.array(answer),
  questionnaire: v.optional(v.array(v.object({ name: id, value: v.string() }))),
  test: description,
});
const bodyOfVersion1 = v.object({
  id,
  listener: v.string(),
  finishedAt: date,
  test: descriptionOfVersion1,
});

export function resultText(result: TestResult, indent = 2): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...result }, null, indent)}\n`;
}

/** Throws an `InputError` that names the first fault. */
export function readResult(text: string): TestResult {
  const stored = jsonOf(text);
  if (!v.is(v.object({ format: v.literal(FORMAT) }), stored)) {
    throw new InputError('It is not a result. Choose a file saved at the end of a listening test.');
  }
  const { version } = parse(header, stored);
  if (version > VERSION) {
    throw new InputError(`It is in a newer format (version ${version}). Update Phasebrush.`);
  }
  const result = version === VERSION ? parse(body, stored) : readVersion1(stored);
  checkDesign(result.test);
  checkAnswers(result);
  return result;
}

function readVersion1(stored: unknown): TestResult {
  const { test: old, ...facts } = parse(bodyOfVersion1, stored);
  const test = migrateDescription(old);
  checkDesign(test);
  const { answers } = parse(v.object({ answers: ANSWERS_OF_VERSION_1[old.method] }), stored);
  return { ...facts, answers: answers.map((each) => migrateAnswer(test, each)), test };
}

function checkDesign(test: TestDescription): void {
  const fault = faultOfDesign(test);
  if (fault) throw damaged(fault);
}

function checkAnswers({ test, answers, finishedAt }: TestResult): void {
  const trials = trialsOf(test);
  if (answers.some(({ trial }) => trial >= trials.length)) {
    throw damaged('an answer is for a sound that its test does not have');
  }
  const graded = answers.filter(({ trial }) => isGraded(trials[trial]));
  const [fewest, most] = countShown(test, isGraded);
  if (graded.length > most || (finishedAt && graded.length < fewest)) {
    throw damaged(`it answers ${graded.length} of ${most} trials`);
  }
  const rated = answers.filter(({ ratings }) => ratings).map(({ trial }) => trial);
  if (new Set(rated).size < rated.length) throw damaged('it does not rate each sound once');
  for (const each of answers) {
    const page = trials[each.trial];
    if (!each.order.every((shown) => page.conditions.includes(shown))) {
      throw damaged('a trial showed something that its test does not have');
    }
    if (page.method === 'abx' || page.method === 'preference') checkChoice(page, each);
    else checkRatings(test, page, each);
  }
}

function checkChoice({ conditions, undecided }: TrialPage, { choice, order }: Answer): void {
  const isOffered =
    choice === null ? undecided !== undefined : conditions.some((each) => each === choice);
  if (!isOffered || order.length === 0) throw damaged('a trial lacks a valid choice');
}

function checkRatings(test: TestDescription, page: TrialPage, { ratings = [] }: Answer): void {
  const { method, conditions, scales, lenient } = page;
  if (ratings.length !== (scales?.length ?? 1)) throw damaged('a trial lacks its ratings');
  const { min, max } = RATING_RANGES[method === 'bs1116' ? method : 'mushra'];
  for (const [scale, given] of ratings.entries()) {
    const unrated = conditions.find((each) => !Object.hasOwn(given, each));
    if (unrated && !(method === 'mos' && lenient)) {
      throw damaged(`a rating of “${conditionById(test, unrated).label}” is missing`);
    }
    for (const [condition, rating] of Object.entries(given)) {
      if (!conditions.includes(condition)) {
        throw damaged('it rates something that its test does not have');
      }
      if (scales ? !scoresOf(scales[scale]).includes(rating) : rating < min || rating > max) {
        throw damaged(`a rating of ${rating} is not on the scale`);
      }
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
