import * as v from 'valibot';
import type { Settings } from '../../document/settings.ts';
import { countShown, isGraded, pagesOf } from './pages.ts';
import {
  METHODS,
  type Page,
  type PageGroup,
  type TestDescription,
  type TrialPage,
} from './test-record.ts';

export const MOST_SOUNDS = 1000;
const MOST_STEPS = 5000;
/** A hidden button's letter is its key, and R is the reference's. */
export const MOST_IN_A_TRIAL = 17;
export const VOLUME_RANGE_DB = { min: -40, max: 0 };
const MOST_NESTED = 12;

export const id = v.pipe(v.string(), v.nonEmpty());
export const whole = v.pipe(v.number(), v.integer(), v.minValue(0));
export const finite = v.pipe(v.number(), v.finite());
export const volumeDb = v.pipe(
  finite,
  v.minValue(VOLUME_RANGE_DB.min),
  v.maxValue(VOLUME_RANGE_DB.max),
);
const flag = v.optional(v.boolean());
const words = v.optional(v.string());
/** Settings are only a record here. Nothing is computed from them, so unknown ones may stay. */
const settings = v.custom<Settings>((value) => v.is(v.record(v.string(), v.unknown()), value));

/** What every version of a description has. */
export const commonEntries = {
  id,
  title: v.string(),
  conditions: v.pipe(
    v.array(
      v.object({
        id,
        label: v.string(),
        role: v.picklist(['reference', 'anchor', 'variant']),
        settings: v.optional(settings),
      }),
    ),
    v.minLength(1),
  ),
  sounds: v.pipe(
    v.array(
      v.object({
        name: v.string(),
        errorsDb: v.record(v.string(), v.nullable(finite)),
        scores: v.optional(v.record(v.string(), v.record(v.string(), finite))),
      }),
    ),
    v.minLength(1),
    v.maxLength(MOST_SOUNDS),
  ),
};

const pageText = { title: words, text: words };
const categories = v.pipe(
  v.array(v.object({ value: v.string(), label: v.string() })),
  v.minLength(1),
);
const question = v.object({
  name: id,
  label: v.string(),
  type: v.picklist(['text', 'long-text', 'number', 'choice']),
  required: flag,
  choices: v.optional(categories),
  min: v.optional(finite),
  max: v.optional(finite),
});
const leaves = [
  v.object({ type: v.literal('text'), ...pageText }),
  v.object({ type: v.literal('consent'), ...pageText, required: v.boolean() }),
  v.object({
    type: v.literal('volume'),
    ...pageText,
    sound: whole,
    condition: id,
    startDb: volumeDb,
  }),
  v.object({
    type: v.literal('familiarisation'),
    ...pageText,
    sounds: v.pipe(v.array(whole), v.minLength(1)),
  }),
  v.object({ type: v.literal('questionnaire'), ...pageText, questions: v.array(question) }),
  v.object({
    type: v.literal('trial'),
    ...pageText,
    method: v.picklist(METHODS),
    id: v.string(),
    sound: whole,
    conditions: v.pipe(v.array(id), v.minLength(1), v.maxLength(MOST_IN_A_TRIAL)),
    reference: v.optional(id),
    training: flag,
    undecided: words,
    scales: v.optional(v.pipe(v.array(categories), v.minLength(1), v.maxLength(20))),
    lenient: flag,
    partial: flag,
    unshuffled: flag,
    showsNames: flag,
    playsOnce: flag,
    multiStimulus: flag,
  }),
] as const;

function pagesNested(depth: number): v.GenericSchema<unknown, (Page | PageGroup)[]> {
  if (depth === 0) return v.pipe(v.array(v.variant('type', leaves)), v.minLength(1));
  const group = v.object({
    type: v.literal('group'),
    shuffled: v.boolean(),
    pages: pagesNested(depth - 1),
    count: v.optional(v.pipe(whole, v.minValue(1))),
  });
  return v.pipe(v.array(v.variant('type', [...leaves, group])), v.minLength(1));
}

export const description = v.object({
  ...commonEntries,
  method: v.picklist(METHODS),
  pages: pagesNested(MOST_NESTED),
  showsResults: v.boolean(),
  freeVolume: flag,
  farewell: words,
  preparation: v.optional(
    v.object({
      aligns: v.boolean(),
      level: v.picklist(['all', 'item', 'none']),
      longestSeconds: v.nullable(finite),
    }),
  ),
  webMushraId: words,
});

/** What makes a well-formed description unusable, if anything does. */
export function faultOfDesign(test: TestDescription): string | undefined {
  const ids = new Set(test.conditions.map((condition) => condition.id));
  if (ids.size < test.conditions.length) return 'two of its conditions have the same id';
  if (countShown(test, () => true)[1] > MOST_STEPS) return `it has over ${MOST_STEPS} pages`;
  if (!pagesOf(test).some(isGraded)) return 'it has no trial';
  for (const page of pagesOf(test)) {
    const sounds = 'sounds' in page ? page.sounds : 'sound' in page ? [page.sound] : [];
    if (sounds.some((sound) => sound >= test.sounds.length)) return 'a page names an unknown sound';
    if (!conditionsNamedBy(page).every((each) => ids.has(each))) {
      return 'a page names an unknown condition';
    }
    const fault = page.type === 'trial' && faultOfTrial(page);
    if (fault) return fault;
  }
  return undefined;
}

export function conditionsNamedBy(page: Page): string[] {
  if (page.type === 'volume') return [page.condition];
  if (page.type !== 'trial') return [];
  return page.reference ? [page.reference, ...page.conditions] : page.conditions;
}

function faultOfTrial({ method, conditions, reference, scales }: TrialPage): string | undefined {
  if (new Set(conditions).size < conditions.length) return 'a trial has a condition twice';
  if (method === 'mos') return scales ? undefined : 'a MOS trial has no scale';
  if (scales) return 'only a MOS trial can have scales';
  if (method !== 'mushra' && conditions.length !== 2) {
    return 'a trial of a pair does not have two conditions';
  }
  const needsHidden = method === 'mushra' || method === 'bs1116' || (method === 'abx' && reference);
  if (needsHidden && !conditions.some((each) => each === reference)) {
    return 'a trial has no hidden reference';
  }
  return undefined;
}
