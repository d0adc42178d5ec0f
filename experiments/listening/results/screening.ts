/** Post-screening: whose answers are left out of the figures, and why. */
import { LOW_ANCHOR, MID_ANCHOR } from '../anchors.ts';
import { grouped, type Listener } from '../result-sets.ts';
import { meanOf } from '../statistics/descriptive.ts';
import { pairedT, SIGNIFICANCE } from '../statistics/significance.ts';
import { ratingsIn, type Judgement, type Part } from './judgements.ts';

export interface Screening {
  /** Each as the rest of a sentence that starts with the listener. */
  reasons: Map<Listener, string[]>;
  /** The sounds whose mid anchor is too mild to screen by. */
  mildSounds: number[];
}

/** ITU-R BS.1534-3. */
const TRANSPARENT = 90;
const MOST_MISSED_PERCENT = 15;
const MOST_FOOLED_PERCENT = 25;
/** ITU-R BS.1116-3 counts an impairment of this mean difference grade as plain to all. */
const OBVIOUS_GRADE = -2;
/** With fewer trials, a t-test would leave out listeners who hear well. */
export const FEWEST_TO_SCREEN = 5;

/** `part` holds only finished sittings. */
export function screen(part: Part): Screening {
  if (part.method === 'mushra') return screenMushra(part.judgements);
  if (part.method === 'bs1116') return screenBs1116(part.judgements);
  return { reasons: new Map(), mildSounds: [] };
}

function ratingOf(judgement: Judgement, condition: string | undefined): number | undefined {
  return ratingsIn(judgement).find((rating) => rating.condition === condition)?.value;
}

/** The low anchor stands in where the sample rate leaves no room for the mid one. */
function anchorRating(judgement: Judgement): number | undefined {
  return ratingOf(judgement, MID_ANCHOR.id) ?? ratingOf(judgement, LOW_ANCHOR.id);
}

function isFlat(judgement: Judgement): boolean {
  return new Set(ratingsIn(judgement).map(({ value }) => value)).size === 1;
}

/** Such a trial says nothing of the anchor, and must not excuse itself in a small panel. */
function isCareless(judgement: Judgement): boolean {
  const hasBoth = [LOW_ANCHOR, MID_ANCHOR].every(({ id }) => ratingOf(judgement, id) !== undefined);
  const isAllHigh = ratingsIn(judgement).every(({ value }) => value > TRANSPARENT);
  return isFlat(judgement) || (hasBoth && isAllHigh);
}

function screenMushra(judgements: Judgement[]): Screening {
  const missesAnchor = (each: Judgement): boolean => (anchorRating(each) ?? 0) > TRANSPARENT;
  const listenersIn = (some: Judgement[]): number => new Set(some.map((x) => x.listener)).size;
  const mildSounds = [...grouped(judgements, ({ page }) => page.sound)]
    .filter(([, all]) => {
      const fooled = all.filter((each) => missesAnchor(each) && !isCareless(each));
      return 100 * listenersIn(fooled) > MOST_FOOLED_PERCENT * listenersIn(all);
    })
    .map(([sound]) => sound)
    .sort((a, b) => a - b);

  const reasons = new Map<Listener, string[]>();
  for (const [listener, own] of grouped(judgements, (each) => each.listener)) {
    const tooOften = (what: string, misses: Judgement[]): string[] =>
      100 * misses.length > MOST_MISSED_PERCENT * own.length
        ? [`rated ${what} in ${misses.length} of ${own.length} trials`]
        : [];
    const lowReference = own.filter(
      (each) => (ratingOf(each, each.page.reference) ?? 100) < TRANSPARENT,
    );
    const highAnchor = own.filter(
      (each) => missesAnchor(each) && (isCareless(each) || !mildSounds.includes(each.page.sound)),
    );
    const isMid = highAnchor.some((each) => ratingOf(each, MID_ANCHOR.id) !== undefined);
    const found = [
      ...tooOften(`the hidden reference under ${TRANSPARENT}`, lowReference),
      ...tooOften(`the ${isMid ? 'mid' : 'low'} anchor over ${TRANSPARENT}`, highAnchor),
    ];
    if (found.length === 0 && own.every(isFlat))
      found.push('rated all versions alike in every trial');
    if (found.length > 0) reasons.set(listener, found);
  }
  return { reasons, mildSounds };
}

/** A one-sided t-test of whether a listener grades the systems below the hidden reference. */
function screenBs1116(judgements: Judgement[]): Screening {
  const grades = judgements.flatMap((each) => ratingsIn(each));
  const obvious = new Set(
    [...grouped(grades, ({ judgement }) => judgement.page)]
      .filter(([, all]) => meanOf(all.map(({ value }) => value)) <= OBVIOUS_GRADE)
      .map(([page]) => page),
  );
  const reasons = new Map<Listener, string[]>();
  for (const [listener, own] of grouped(grades, ({ judgement }) => judgement.listener)) {
    const subtle = own.filter(({ judgement }) => !obvious.has(judgement.page));
    const tested = subtle.length >= FEWEST_TO_SCREEN ? subtle : own;
    if (tested.length < FEWEST_TO_SCREEN) continue;
    const { t, p } = pairedT(tested.map(({ value }) => value));
    const oneSided = t < 0 ? p / 2 : 1 - p / 2;
    if (oneSided < SIGNIFICANCE) continue;
    const test = `one-sided t-test of ${tested.length} trials, p = ${oneSided.toFixed(3)}`;
    reasons.set(listener, [`did not tell the systems from the hidden reference (${test})`]);
  }
  return { reasons, mildSounds: [] };
}
