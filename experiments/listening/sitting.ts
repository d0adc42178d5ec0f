import type { AbxAnswer, MushraAnswer, TestDescription, TestResult } from './test-record.ts';

/** A voice whose identity is hidden: X in ABX, or one of the items that MUSHRA rates. */
export interface Item {
  /** An index into the test's conditions. */
  condition: number;
  heard: boolean;
  /** The condition that X is taken for, or the rating. */
  response: number | null;
}

export interface Trial {
  sound: number;
  items: Item[];
}

/** One listener's way through a test. All chance is drawn at the start, so that it can resume. */
export interface Sitting {
  id: string;
  listener: string;
  trials: Trial[];
  /** How many trials are over. */
  done: number;
  finishedAt?: string;
}

/** `random` gives numbers from 0 up to 1. */
export function startSitting(
  test: TestDescription,
  { id, listener }: Pick<Sitting, 'id' | 'listener'>,
  random: () => number,
): Sitting {
  const itemOf = (condition: number): Item => ({ condition, heard: false, response: null });
  const trials = soundOrder(test, random).map((sound) => {
    // A balanced sequence of X would let a listener count, and would not be binomial.
    const hidden =
      test.method === 'abx' ? [Math.floor(2 * random())] : shuffled(test.conditions.length, random);
    return { sound, items: hidden.map(itemOf) };
  });
  return { id, listener, trials, done: 0 };
}

/** Every sound comes once before any comes again. */
function soundOrder({ sounds, trials, method }: TestDescription, random: () => number): number[] {
  const count = method === 'abx' ? (trials ?? 0) : sounds.length;
  const order: number[] = [];
  while (order.length < count) order.push(...shuffled(sounds.length, random));
  return order.slice(0, count);
}

function shuffled(count: number, random: () => number): number[] {
  const order = Array.from({ length: count }, (_, index) => index);
  for (let last = count - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}

/** Changes an item of the trial in hand. */
export function withItem(sitting: Sitting, index: number, change: Partial<Item>): Sitting {
  const trial = sitting.trials[sitting.done];
  const items = trial.items.map((item, at) => (at === index ? { ...item, ...change } : item));
  const trials = sitting.trials.map((each) => (each === trial ? { ...trial, items } : each));
  return { ...sitting, trials };
}

export function isAnswered({ items }: Trial): boolean {
  return items.every(({ heard, response }) => heard && response !== null);
}

/** Goes on only from a trial whose items are all heard and answered. */
export function advanced(sitting: Sitting, now: Date): Sitting {
  const trial = sitting.trials.at(sitting.done);
  if (!trial || !isAnswered(trial)) return sitting;
  const done = sitting.done + 1;
  const finishedAt = done === sitting.trials.length ? now.toISOString() : undefined;
  return { ...sitting, done, finishedAt };
}

/** Null until the last trial is over. */
export function resultOf(test: TestDescription, sitting: Sitting): TestResult | null {
  const { id, listener, finishedAt, trials } = sitting;
  if (finishedAt === undefined) return null;
  const answers =
    test.method === 'abx' ? trials.map(abxAnswer) : trials.map((each) => mushraAnswer(test, each));
  return { id, test, listener, finishedAt, answers };
}

function abxAnswer({ sound, items: [x] }: Trial): AbxAnswer {
  return { sound, truth: x.condition === 0 ? 0 : 1, answer: x.response === 0 ? 0 : 1 };
}

function mushraAnswer({ conditions }: TestDescription, { sound, items }: Trial): MushraAnswer {
  const ratings = items.map(({ condition, response }) => [conditions[condition].id, response]);
  return { sound, ratings: Object.fromEntries(ratings) };
}
