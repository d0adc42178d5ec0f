import { isGraded, scoresOf, trialsOf } from '../pages.ts';
import { RATING_RANGES } from '../reply.ts';
import { grouped, type Listener } from '../result-sets.ts';
import { withoutRoundOff } from '../statistics/descriptive.ts';
import {
  METHOD_NAMES,
  type Answer,
  type Method,
  type TestDescription,
  type TestResult,
  type TrialPage,
} from '../test-record.ts';

/** An answer with all that it belongs to. */
export interface Judgement {
  listener: Listener;
  result: TestResult;
  page: TrialPage;
  answer: Answer;
}

/** What can be averaged together: the trials of one method, on one scale. */
export interface Part {
  title: string;
  method: Method;
  /** Which of the trials' scales. */
  scale: number;
  /** What a rating is called, and the ends of its axis. */
  quantity: string;
  range: [low: number, high: number];
  pages: TrialPage[];
  judgements: Judgement[];
}

export interface Rating {
  judgement: Judgement;
  condition: string;
  value: number;
}

/** With those of the training, and of sittings that are not finished. */
export function judgementsOf(test: TestDescription, listeners: Listener[]): Judgement[] {
  const trials = trialsOf(test);
  return listeners.flatMap((listener) =>
    listener.sittings.flatMap((result) =>
      result.answers.map((answer) => ({ listener, result, page: trials[answer.trial], answer })),
    ),
  );
}

export function partsOf(test: TestDescription, judgements: Judgement[]): Part[] {
  const uses = trialsOf(test)
    .filter(isGraded)
    .flatMap((page) =>
      (page.scales ?? [null]).map((categories, scale) => ({ page, categories, scale })),
    );
  const groups = [
    ...grouped(uses, ({ page, categories, scale }) =>
      JSON.stringify([page.method, scale, categories]),
    ).values(),
  ];
  const likerts = groups.filter(([{ categories }]) => categories);
  return groups.map((group) => {
    const [{ page, categories, scale }] = group;
    const { method } = page;
    const pages = new Set(group.map((use) => use.page));
    const scores = categories
      ? scoresOf(categories)
      : [RATING_RANGES.mushra.min, RATING_RANGES.mushra.max];
    const number = categories && likerts.length > 1 ? `, scale ${likerts.indexOf(group) + 1}` : '';
    return {
      title: METHOD_NAMES[method] + number,
      method,
      scale,
      quantity: method === 'bs1116' ? 'Difference grade' : categories ? 'Opinion score' : 'Rating',
      range: method === 'bs1116' ? [-4, 1] : [Math.min(...scores), Math.max(...scores)],
      pages: [...pages],
      judgements: judgements.filter((judgement) => pages.has(judgement.page)),
    };
  });
}

/** For BS.1116 these are difference grades: the system's grade less the hidden reference's. */
export function ratingsIn(judgement: Judgement, scale = 0): Rating[] {
  const { page, answer } = judgement;
  const given = answer.ratings?.[scale] ?? {};
  const rated = page.conditions.filter((condition) => Object.hasOwn(given, condition));
  if (page.method !== 'bs1116') {
    return rated.map((condition) => ({ judgement, condition, value: given[condition] }));
  }
  const hidden = given[page.reference ?? ''];
  return rated
    .filter((condition) => condition !== page.reference)
    .map((condition) => ({
      judgement,
      condition,
      value: withoutRoundOff(given[condition] - hidden),
    }));
}

/** The right answer of an ABX trial. */
export function truthOf({ page, answer }: Judgement): string {
  return page.reference ?? answer.order[0];
}
