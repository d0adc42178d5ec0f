/** The tests, results and sittings of format version 1, and how each becomes today's. */
import * as v from 'valibot';
import { ANCHORS, isAnchorPointless } from './anchors.ts';
import { commonEntries, whole } from './description-schema.ts';
import { trialsOf } from './pages.ts';
import type { Sitting } from './sitting.ts';
import type { Answer, TestDescription, TrialPage } from './test-record.ts';

const side = v.picklist([0, 1]);
const rating = v.pipe(
  v.number(),
  v.check(
    (value) => value >= 0 && value <= 100,
    ({ input }) => `a rating of ${input} is outside 0 to 100`,
  ),
);

export const descriptionOfVersion1 = v.pipe(
  v.object({
    ...commonEntries,
    method: v.picklist(['abx', 'mushra']),
    trials: v.optional(v.pipe(whole, v.minValue(1))),
  }),
  v.check(
    ({ method, trials }) => method !== 'abx' || trials !== undefined,
    'the number of trials is missing',
  ),
);

export const ANSWERS_OF_VERSION_1 = {
  abx: v.array(v.object({ sound: whole, truth: side, answer: side })),
  mushra: v.array(v.object({ sound: whole, ratings: v.record(v.string(), rating) })),
};

type OldAnswer = v.InferOutput<(typeof ANSWERS_OF_VERSION_1)['abx' | 'mushra']>[number];

export interface SittingOfVersion1 {
  id: string;
  listener: string;
  trials: {
    sound: number;
    items: { condition: number; heard: boolean; response: number | null }[];
  }[];
  done: number;
  finishedAt?: string;
}

/**
 * A trial page for each sound and no other page, so that old and new listeners take the same test.
 * Given the sample rates, an anchor that equals the reference is left out.
 */
export function migrateDescription(
  { trials: count, ...old }: v.InferOutput<typeof descriptionOfVersion1>,
  sampleRates: number[] = [],
): TestDescription {
  const { method, conditions } = old;
  const isAbx = method === 'abx';
  const pages = old.sounds.map(({ name }, sound): TrialPage => {
    const rate = sampleRates.at(sound) ?? Infinity;
    const isPointless = (id: string): boolean =>
      ANCHORS.some((anchor) => anchor.id === id && isAnchorPointless(anchor.cutoffHz, rate));
    return {
      type: 'trial',
      method,
      id: name,
      sound,
      conditions: conditions.map(({ id }) => id).filter((id) => !isPointless(id)),
      ...(isAbx ? {} : { reference: conditions.find(({ role }) => role === 'reference')?.id }),
    };
  });
  return {
    ...old,
    pages: [{ type: 'group', shuffled: true, pages, ...(isAbx ? { count } : {}) }],
    showsResults: true,
    freeVolume: true,
    preparation: { aligns: false, level: 'item', longestSeconds: 12 },
  };
}

export function migrateAnswer({ conditions }: TestDescription, old: OldAnswer): Answer {
  if ('ratings' in old) return { trial: old.sound, order: [], ratings: [old.ratings] };
  return { trial: old.sound, order: [conditions[old.truth].id], choice: conditions[old.answer].id };
}

/** Also gives the responses so far in the trial that was in hand. */
export function migrateSitting(
  test: TestDescription,
  { trials, done, ...old }: SittingOfVersion1,
): { sitting: Sitting; responses: (number | null)[] } {
  const pages = trialsOf(test);
  const hidden = trials.map(({ sound, items }) =>
    items
      .map(({ condition, response }) => ({ id: test.conditions[condition].id, response }))
      .filter(({ id }) => pages[sound].conditions.includes(id)),
  );
  const answers = hidden.slice(0, done).map((items, at): Answer => {
    const shown = { trial: trials[at].sound, order: items.map(({ id }) => id) };
    if (test.method === 'abx') {
      return { ...shown, choice: test.conditions[items[0].response ?? 0].id };
    }
    const ratings = Object.fromEntries(items.map(({ id, response }) => [id, response ?? 0]));
    return { ...shown, ratings: [ratings] };
  });
  const inHand = hidden.at(done) ?? [];
  const route = trials.map(({ sound }) => sound);
  return {
    sitting: { ...old, answers, progress: { route, done, order: inHand.map(({ id }) => id) } },
    responses: inHand.map(({ response }) => response),
  };
}
