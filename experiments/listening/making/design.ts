import { InputError } from '../../../dsp/input-error.ts';
import { ANCHORS, type Anchor } from '../anchors.ts';
import { MOST_IN_A_TRIAL, MOST_SOUNDS } from '../description-schema.ts';
import {
  METHOD_NAMES,
  type Condition,
  type Method,
  type Page,
  type PageGroup,
  type Preparation,
  type Question,
  type TrialPage,
} from '../test-record.ts';
import { LONGEST_SECONDS } from './advice.ts';
import { assembleTest, type MadeTest } from './assemble.ts';
import { isReference } from './grid.ts';
import type { PreparedItem } from './prepare-item.ts';
import { htmlOf, QUALITY_SCALE } from './texts.ts';

/** What the author of a study chooses. Texts are plain, and an empty one leaves its page out. */
export interface Plan {
  title: string;
  method: Method;
  /** ABX only: for each pair of conditions. */
  trials: number;
  /** Preference only. */
  isForced: boolean;
  instructions: string;
  consent: string;
  hasVolumeStep: boolean;
  freeVolume?: boolean;
  hasTraining: boolean;
  questions: Question[];
  showsResults: boolean;
  preparation: Preparation;
}

export const DEFAULT_TRIALS = 16;
/** With fewer, not even a perfect score reaches p = 0.05. */
export const TRIAL_RANGE = { min: 5, max: 100 };
export const DEFAULT_PREPARATION: Preparation = {
  aligns: true,
  level: 'all',
  longestSeconds: LONGEST_SECONDS,
};
/** It leaves room to turn the volume up as well as down. */
const START_VOLUME_DB = -6;

export const REFERENCE_CONDITION: Condition = {
  id: 'reference',
  label: 'Reference',
  role: 'reference',
};

/** The prefix keeps a name such as "constructor" from meaning something to JavaScript. */
export function outsideCondition(name: string): Condition {
  return { id: `file-${name}`, label: name, role: 'variant' };
}

export function conditionNamed(name: string): Condition {
  return isReference(name) ? REFERENCE_CONDITION : outsideCondition(name);
}

export function anchorsFor(method: Method): Anchor[] {
  return method === 'mushra' ? ANCHORS : [];
}

/** Why a method cannot be used with these conditions and so many items, if it cannot. */
export function obstacleTo(
  { method, trials }: Pick<Plan, 'method' | 'trials'>,
  conditions: Condition[],
  items: number,
): string | undefined {
  const name = METHOD_NAMES[method];
  const hasReference = conditions.some(({ role }) => role === 'reference');
  const most = MOST_IN_A_TRIAL - ANCHORS.length;
  if (items === 0) return 'No item has a file for every condition.';
  if (items > MOST_SOUNDS) return `A test can have at most ${MOST_SOUNDS} items.`;
  if (method !== 'mos' && conditions.length < 2) return `${name} needs at least two conditions.`;
  if (!hasReference && (method === 'mushra' || method === 'bs1116')) {
    return `${name} needs a condition that is named “reference”.`;
  }
  if (method === 'mushra' && conditions.length > most) {
    return `MUSHRA can take ${most} conditions beside its anchors. Split the study.`;
  }
  if (method === 'abx' && trials < items) return 'Set at least as many trials as there are items.';
  return undefined;
}

export function designTest(id: string, plan: Plan, items: PreparedItem[]): MadeTest {
  const obstacle = obstacleTo(
    plan,
    items.at(0)?.conditions.filter(({ role }) => role !== 'anchor') ?? [],
    items.length,
  );
  if (obstacle) throw new InputError(obstacle);
  const { title, method, instructions, consent, questions, showsResults, preparation } = plan;
  const trials = items.map((item, sound) => trialsFor(plan, item, sound));
  const pages: (Page | PageGroup)[] = [];
  if (instructions.trim()) {
    pages.push({ type: 'text', title: 'Instructions', text: htmlOf(instructions) });
  }
  if (consent.trim()) {
    pages.push({ type: 'consent', title: 'Consent', text: htmlOf(consent), required: true });
  }
  if (plan.hasVolumeStep) {
    const condition = items[0].conditions[0].id;
    pages.push({ type: 'volume', title: 'Volume', sound: 0, condition, startDb: START_VOLUME_DB });
  }
  if (plan.hasTraining) pages.push(...training(method, trials));
  pages.push(method === 'abx' ? abxBlocks(trials, plan.trials) : shuffled(trials.flat()));
  if (questions.length > 0) pages.push({ type: 'questionnaire', title: 'Questions', questions });
  return assembleTest(
    { id, title, pages, showsResults, preparation, ...(plan.freeVolume && { freeVolume: true }) },
    items,
  );
}

function shuffled(pages: PageGroup['pages']): PageGroup {
  return { type: 'group', shuffled: true, pages };
}

function trialsFor(plan: Plan, { item, conditions }: PreparedItem, sound: number): TrialPage[] {
  const { method } = plan;
  const ids = conditions.map(({ id }) => id);
  const [first, ...others] = ids;
  const trial = (judged: string[], more?: Partial<TrialPage>): TrialPage => {
    return { type: 'trial', method, id: item.name, sound, conditions: judged, ...more };
  };
  const allPairs = ids.flatMap((a, at) => ids.slice(at + 1).map((b) => [a, b]));
  const againstFirst = others.map((other) => [first, other]);
  switch (method) {
    case 'abx':
      return (conditions[0].role === 'reference' ? againstFirst : allPairs).map((x) => trial(x));
    case 'preference':
      return allPairs.map((x) => trial(x, plan.isForced ? {} : { undecided: 'No preference' }));
    case 'mushra':
      return [trial(ids, { reference: first })];
    case 'bs1116':
      return againstFirst.map((pair) => trial(pair, { reference: first }));
    case 'mos':
      return ids.map((each) => trial([each], { scales: [QUALITY_SCALE] }));
  }
}

/** A and B stay the same for a whole block, so that a listener can learn their difference. */
function abxBlocks(bySound: TrialPage[][], count: number): PageGroup {
  const blocks = bySound[0].map((_, pair) => ({
    ...shuffled(bySound.map((trials) => trials[pair])),
    count,
  }));
  return shuffled(blocks);
}

/** After ITU-R BS.1534-3: first the range of the material, then the use of the scale. */
function training(method: Method, bySound: TrialPage[][]): (Page | PageGroup)[] {
  const sounds = [...bySound.keys()];
  const practice = bySound[0].map((trial) => ({ ...trial, id: 'training', training: true }));
  const hasFamiliarisation = method === 'mushra' || method === 'bs1116';
  return [
    ...(hasFamiliarisation
      ? [{ type: 'familiarisation', title: 'Training', sounds } as const]
      : []),
    // MOS has no reference, so its practice shows the range of quality too.
    { ...shuffled(practice), count: method === 'mos' ? Math.min(practice.length, 5) : 1 },
    {
      type: 'text',
      title: 'The test begins',
      text: htmlOf('That was the training. From here on, your answers count.'),
    },
  ];
}
