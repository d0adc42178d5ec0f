import { InputError } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';
import { conditionById, pagesOf, scoresOf, trialsOf } from './pages.ts';
import { lackOf, type Reply } from './reply.ts';
import type { Standing, Step, TrialStep } from './step.ts';
import type {
  Answer,
  ListeningTest,
  Method,
  Page,
  PageGroup,
  Responses,
  TestDescription,
  TestResult,
  TrialPage,
} from './test-record.ts';

/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** One listener's way through a test. */
export interface Sitting extends Responses {
  progress: {
    /** Indices into the test's pages, in this listener's order. */
    route: number[];
    /** How many steps are over. */
    done: number;
    /** What is hidden in the step in hand. That of a later step is not drawn yet. */
    order: string[];
  };
}

/** A sound counts as heard after this long. ABX is often decided by quick switching. */
const SECONDS_TO_HEAR: Record<Method, number> = {
  abx: 0.3,
  preference: 1,
  mushra: 1,
  bs1116: 1,
  mos: 1,
};

export function startSitting(
  test: TestDescription,
  { id, listener }: Pick<Sitting, 'id' | 'listener'>,
  random: Random,
  now: Date,
): Sitting {
  const pages = pagesOf(test);
  const route = drawPages({ type: 'group', shuffled: false, pages: test.pages }, random);
  const progress = {
    route: route.map((page) => pages.indexOf(page)),
    done: 0,
    order: drawOrder(route[0], random),
  };
  return { id, listener, startedAt: now.toISOString(), answers: [], progress };
}

function drawPages(group: PageGroup, random: Random): Page[] {
  const { pages, count = pages.length } = group;
  const drawn: PageGroup['pages'] = [];
  while (drawn.length < count) drawn.push(...(group.shuffled ? shuffled(pages, random) : pages));
  return drawn
    .slice(0, count)
    .flatMap((page) => (page.type === 'group' ? drawPages(page, random) : [page]));
}

function drawOrder(page: Page | undefined, random: Random): string[] {
  if (page?.type !== 'trial') return [];
  // A balanced sequence of X would let a listener count, and would not be binomial.
  if (hidesX(page)) return [page.conditions[Math.floor(2 * random())]];
  return page.unshuffled ? page.conditions : shuffled(page.conditions, random);
}

function shuffled<T>(values: T[], random: Random): T[] {
  const order = [...values];
  for (let last = order.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}

function hidesX({ method, reference }: TrialPage): boolean {
  return method === 'abx' && reference === undefined;
}

/** The conditions behind a trial's play buttons, from the left: the named, then the hidden. */
export function buttonsOf(page: TrialPage, order: string[]): string[] {
  if (hidesX(page)) return [...page.conditions, ...order];
  return page.reference === undefined ? order : [page.reference, ...order];
}

function pageInHand(test: TestDescription, { progress }: Sitting): Page | undefined {
  const index = progress.route.at(progress.done);
  return index === undefined ? undefined : pagesOf(test)[index];
}

/** The sounds that the step in hand can play. */
export function voicesOf({ description, audio }: ListeningTest, sitting: Sitting): Sound[] {
  const page = pageInHand(description, sitting);
  if (page?.type === 'familiarisation') {
    return page.sounds.flatMap((sound) => [...audio[sound].values()]);
  }
  if (page?.type !== 'volume' && page?.type !== 'trial') return [];
  const ids = page.type === 'volume' ? [page.condition] : buttonsOf(page, sitting.progress.order);
  return ids.flatMap((id) => audio[page.sound].get(id) ?? []);
}

/** What the listener is shown now; null once the sitting is over. */
export function stepOf(test: ListeningTest, sitting: Sitting): Step | null {
  const page = pageInHand(test.description, sitting);
  if (!page) return null;
  const { route, done } = sitting.progress;
  const common = {
    index: done,
    isLast: done === route.length - 1,
    title: page.title,
    text: page.text,
    volumeDb: sitting.volumeDb ?? (page.type === 'volume' ? page.startDb : 0),
  };
  switch (page.type) {
    case 'trial':
      return { ...common, ...trialStep(test, sitting, page) };
    case 'familiarisation':
      return { ...common, type: page.type, rows: page.sounds.map((at) => test.audio[at].size) };
    case 'consent':
      return { ...common, type: page.type, required: page.required };
    case 'questionnaire':
      return { ...common, type: page.type, questions: page.questions };
    default:
      return { ...common, type: page.type };
  }
}

function trialStep(test: ListeningTest, sitting: Sitting, page: TrialPage): TrialStep {
  const { route, done, order } = sitting.progress;
  const { method, sound, training = false, undecided, scales, lenient, playsOnce } = page;
  const pages = pagesOf(test.description);
  const isAlike = (index: number): boolean => {
    const other = pages[index];
    return other.type === 'trial' && Boolean(other.training) === training;
  };
  const sounds = voicesOf(test, sitting);
  const named = sounds.length - order.length;
  // BS.1116 calls its reference A.
  const letter = (at: number): string => String.fromCharCode(65 + at);
  const keyOf = (voice: number): string => {
    if (hidesX(page)) return 'ABX'[voice];
    if (method === 'bs1116') return letter(voice);
    return voice < named ? 'R' : letter(voice - named);
  };
  const voices = sounds.map(({ channels, sampleRate }, voice) => {
    const key = keyOf(voice);
    const seconds = channels[0].length / sampleRate;
    const wanted = method === 'mos' && !page.partial ? Infinity : SECONDS_TO_HEAR[method];
    const isShown = page.showsNames && voice >= named;
    const name = isShown ? conditionById(test.description, order[voice - named]).label : key;
    return {
      key,
      label: key === 'R' ? 'Reference' : name,
      secondsToHear: Math.min(wanted, 0.95 * seconds),
    };
  });
  return {
    type: 'trial',
    ...{ method, sound, training, undecided, scales, lenient, playsOnce, voices, named },
    freeVolume: test.description.freeVolume,
    position: route.slice(0, done + 1).filter(isAlike).length,
    count: route.filter(isAlike).length,
  };
}

/** The sitting after the step in hand. Throws an `InputError` if the reply does not complete it. */
export function advanced(
  test: ListeningTest,
  sitting: Sitting,
  reply: Reply,
  random: Random,
  now: Date,
): Sitting {
  const { description } = test;
  const [page, step] = [pageInHand(description, sitting), stepOf(test, sitting)];
  if (!page || !step) throw new InputError('The test is over.');
  const lack = lackOf(step, reply);
  if (lack) throw new InputError(lack);

  const next = { ...sitting, progress: { ...sitting.progress, done: step.index + 1 } };
  next.progress.order = drawOrder(pageInHand(description, next), random);
  if (step.isLast) next.finishedAt = now.toISOString();
  if (page.type === 'volume' || description.freeVolume) next.volumeDb = reply.volumeDb;
  if (page.type === 'consent') next.consented = sitting.consented !== false && reply.agrees;
  if (page.type === 'questionnaire') {
    const given = page.questions.map(({ name }, at) => ({ name, value: reply.fields[at].trim() }));
    next.questionnaire = [...(sitting.questionnaire ?? []), ...given];
  }
  if (page.type === 'trial') {
    const { order } = sitting.progress;
    const { seconds, plays, heardSeconds } = reply;
    const answer = {
      trial: trialsOf(description).indexOf(page),
      order,
      ...judgementIn(page, order, reply),
      effort: { seconds, plays, heardSeconds },
    };
    next.answers = [...sitting.answers, answer];
  }
  return next;
}

function judgementIn(
  page: TrialPage,
  order: string[],
  { responses }: Reply,
): Pick<Answer, 'choice' | 'ratings'> {
  if (page.method === 'abx' || page.method === 'preference') {
    return { choice: (hidesX(page) ? page.conditions : order).at(responses[0] ?? 0) ?? null };
  }
  const scales = page.scales?.map(scoresOf) ?? [null];
  const ratings = scales.map((scores, scale) =>
    order.flatMap((id, item) => {
      const response = responses[item * scales.length + scale];
      return response === null ? [] : [[id, scores ? scores[response] : response] as const];
    }),
  );
  return { ratings: ratings.map((entries) => Object.fromEntries(entries)) };
}

/** What has been said so far. */
export function resultOf(test: TestDescription, sitting: Sitting): TestResult {
  const result: TestResult & Partial<Sitting> = { ...sitting, test };
  delete result.progress;
  return result;
}

export function standingOf(test: ListeningTest, sitting: Sitting): Standing {
  const { description } = test;
  const standing = { id: sitting.id, listener: sitting.listener, step: stepOf(test, sitting) };
  if (standing.step) return standing;
  const shownResult = description.showsResults ? resultOf(description, sitting) : undefined;
  return { ...standing, farewell: description.farewell, shownResult };
}
