/** The figures of ABX and of preference. */
import { conditionById } from '../pages.ts';
import { grouped } from '../result-sets.ts';
import { sumOf } from '../statistics/descriptive.ts';
import { guessingChance } from '../statistics/distributions.ts';
import { holm, signedRank, signTest } from '../statistics/significance.ts';
import type { TestDescription } from '../test-record.ts';
import type { AbxScore } from './abx-score.ts';
import { truthOf, type Judgement } from './judgements.ts';
import type { Row } from './table.ts';

export interface Pair {
  a: string;
  b: string;
  judgements: Judgement[];
}

/** In the order of the test's conditions. */
export function pairsOf(test: TestDescription, judgements: Judgement[]): Pair[] {
  const place = ({ page }: Judgement): number => {
    const [a, b] = page.conditions.map((id) => test.conditions.findIndex((each) => each.id === id));
    return a * test.conditions.length + b;
  };
  return [...grouped(judgements, place)]
    .sort(([a], [b]) => a - b)
    .map(([, own]) => {
      const [a, b] = own[0].page.conditions.map((id) => conditionById(test, id).label);
      return { a, b, judgements: own };
    });
}

/** An undecided trial is neither right nor wrong, and is left out. */
export function scoreOf(judgements: Judgement[]): AbxScore {
  const decided = judgements.filter(({ answer }) => answer.choice !== null);
  const correct = decided.filter((each) => each.answer.choice === truthOf(each)).length;
  return { correct, trials: decided.length, p: guessingChance(correct, decided.length) };
}

function scopesOf(test: TestDescription, judgements: Judgement[]): [string, string, Judgement[]][] {
  const sounds = [...grouped(judgements, ({ page }) => page.sound)].sort(([a], [b]) => a - b);
  return [
    ...sounds.map(([sound, own]): [string, string, Judgement[]] => {
      return ['sound', test.sounds[sound].name, own];
    }),
    ...[...grouped(judgements, ({ listener }) => listener)].map(
      ([{ name }, own]): [string, string, Judgement[]] => ['listener', name, own],
    ),
  ];
}

/** Each pair overall, by sound and by listener. The overall p-values are corrected as one family. */
function scopedRows(
  test: TestDescription,
  judgements: Judgement[],
  figuresOf: (some: Judgement[]) => Row & { p: number },
): Row[] {
  const pairs = pairsOf(test, judgements);
  const overall = pairs.map((pair) => figuresOf(pair.judgements));
  const corrected = holm(overall.map(({ p }) => p));
  return pairs.flatMap(({ a, b, judgements: own }, at) => [
    { a, b, scope: 'overall', name: null, ...overall[at], p_holm: corrected[at] },
    ...scopesOf(test, own).map(([scope, name, some]) => ({
      a,
      b,
      scope,
      name,
      ...figuresOf(some),
    })),
  ]);
}

export function abxRows(test: TestDescription, judgements: Judgement[]): Row[] {
  return scopedRows(test, judgements, (some) => {
    const score = scoreOf(some);
    return { ...score, undecided: some.length - score.trials };
  });
}

/** 1 for a pair's first condition, −1 for its second. */
function voteOf({ page, answer }: Judgement): number {
  if (answer.choice === null) return 0;
  return answer.choice === page.conditions[0] ? 1 : -1;
}

export function preferenceRows(test: TestDescription, judgements: Judgement[]): Row[] {
  return scopedRows(test, judgements, (some) => {
    const [forA, forB, undecided] = [1, -1, 0].map(
      (vote) => some.filter((each) => voteOf(each) === vote).length,
    );
    const leanings = [...grouped(some, ({ listener }) => listener).values()].map(
      (own) => sumOf(own.map(voteOf)) / own.length,
    );
    return {
      prefer_a: forA,
      prefer_b: forB,
      undecided,
      p: signTest(forA, forB),
      listeners: leanings.length,
      listeners_p: leanings.length > 1 ? signedRank(leanings).p : null,
    };
  });
}
