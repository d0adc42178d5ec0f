import { toDb } from '../../../dsp/decibels.ts';
import { InputError } from '../../../dsp/input-error.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { LOW_ANCHOR, MID_ANCHOR } from '../anchors.ts';
import { MOST_IN_A_TRIAL, VOLUME_RANGE_DB } from '../description-schema.ts';
import type {
  Category,
  Condition,
  Method,
  Page,
  PageGroup,
  Preparation,
  Question,
  TrialPage,
} from '../test-record.ts';
import { assembleTest, type MadeTest } from './assemble.ts';
import { outsideCondition, REFERENCE_CONDITION } from './design.ts';
import { prepareItem, type PreparedItem, type Version } from './prepare-item.ts';
import type { WebMushraFile, WebMushraGroup, WebMushraPage } from './webmushra-file.ts';

type StimulusPage = Extract<WebMushraPage, { stimuli: object }>;
type FinishPage = Extract<WebMushraPage, { type: 'finish' }>;
type Scale = { value: string; label?: string; img?: string }[];

/** The author of a webMUSHRA study has prepared its files, so they stay as they are. */
export const AS_GIVEN: Preparation = { aligns: false, level: 'none', longestSeconds: null };

/** webMUSHRA's paired comparison asks which of two is the reference, which is a form of ABX. */
const METHOD_OF: Record<StimulusPage['type'], Method> = {
  mushra: 'mushra',
  bs1116: 'bs1116',
  paired_comparison: 'abx',
  likert_single_stimulus: 'mos',
  likert_multi_stimulus: 'mos',
};
const QUESTION_TYPES = {
  text: 'text',
  long_text: 'long-text',
  number: 'number',
  likert: 'choice',
} as const;
/** webMUSHRA has no mark for a training page, so authors say it in the id. */
const TRAINING_ID = /^(training|practice)(?![a-z])/i;
const MEDIA_TAG = /<(img|audio|video|iframe|script|svg|form|input|button|object|embed|style)\b/i;

interface Options {
  id: string;
  preparation: Preparation;
  load(path: string): Promise<Sound>;
}

/** Each page with stimuli becomes one item, named by the page's id. */
export async function studyOfWebMushra(file: WebMushraFile, options: Options): Promise<MadeTest> {
  const { id, preparation, load } = options;
  const warnings = new Set(file.warnings);
  const items: PreparedItem[] = [];
  let finish: FinishPage | undefined;

  async function addItem(page: StimulusPage, name: string): Promise<PreparedItem> {
    const paths = Object.entries(page.stimuli).map(([key, path]): [Condition, string] => {
      return [outsideCondition(key), path];
    });
    if (page.reference) paths.unshift([REFERENCE_CONDITION, page.reference]);
    const versions: Version[] = [];
    for (const [condition, path] of paths) versions.push({ condition, sound: await load(path) });
    const anchors = [
      ...('createAnchor35' in page && page.createAnchor35 ? [LOW_ANCHOR] : []),
      ...('createAnchor70' in page && page.createAnchor70 ? [MID_ANCHOR] : []),
    ];
    const item = prepareItem({
      name,
      method: METHOD_OF[page.type],
      versions,
      anchors,
      preparation,
    });
    items.push(item);
    return item;
  }

  async function convert(page: WebMushraPage | WebMushraGroup): Promise<(Page | PageGroup)[]> {
    if (page.type === 'group') {
      const pages: PageGroup['pages'] = [];
      for (const each of page.pages) pages.push(...(await convert(each)));
      return pages.length > 0 ? [{ ...page, pages }] : [];
    }
    const name = page.id ?? page.name ?? `${page.type} ${items.length + 1}`;
    const words = { title: page.name, text: page.content };
    const tag = MEDIA_TAG.exec(page.content ?? '')?.[1];
    if (tag) warnings.add(`The page “${name}” has <${tag}> in its text, which is not shown.`);
    switch (page.type) {
      case 'generic':
        return [{ type: 'text', ...words }];
      case 'consent':
        return [{ type: 'consent', ...words, required: page.mustConsent ?? false }];
      case 'volume': {
        const versions = [{ condition: REFERENCE_CONDITION, sound: await load(page.stimulus) }];
        items.push(prepareItem({ name, method: 'abx', versions, anchors: [], preparation }));
        const wantedDb = toDb(Math.max(page.defaultVolume ?? 1, 0));
        const startDb = Math.round(Math.min(Math.max(wantedDb, VOLUME_RANGE_DB.min), 0));
        const [sound, condition] = [items.length - 1, REFERENCE_CONDITION.id];
        return [{ type: 'volume', ...words, sound, condition, startDb }];
      }
      case 'finish':
        finish = page;
        return [{ type: 'questionnaire', ...words, questions: questionsOf(page) }];
      default: {
        const { conditions } = await addItem(page, name);
        const training = TRAINING_ID.test(name);
        if (training)
          warnings.add(`The page “${name}” is taken for training, and joins no figure.`);
        if ('response' in page && page.response.flat().some(({ img }) => img)) {
          warnings.add('Likert scales show their labels in place of their pictures.');
        }
        const trial = { type: 'trial', ...words, id: name, sound: items.length - 1 } as const;
        const base = { ...trial, method: METHOD_OF[page.type], training, conditions: [] };
        return [trialsOfPage(page, base, conditions)];
      }
    }
  }

  const pages = await convert(file.root);
  if (!items.some(({ conditions }) => conditions.some(({ role }) => role === 'variant'))) {
    throw new InputError(['It has no trial that can be taken.', ...warnings].join(' '));
  }
  const made = assembleTest(
    {
      id,
      title: file.title ?? file.testId ?? '',
      pages,
      showsResults: finish?.showResults ?? false,
      farewell: finish?.popupContent,
      preparation,
      webMushraId: file.testId ?? '',
    },
    items,
  );
  return { ...made, warnings: [...warnings, ...made.warnings] };
}

function trialsOfPage(page: StimulusPage, base: TrialPage, all: Condition[]): Page | PageGroup {
  const ids = all.map(({ id }) => id);
  const reference = page.reference ? REFERENCE_CONDITION.id : undefined;
  const judged = ids.filter((id) => id !== reference);
  const shuffled = page.randomize ?? true;
  const trial: TrialPage = { ...base, reference, playsOnce: page.enableLooping === false };
  const onOnePage = (conditions: string[], more: Partial<TrialPage>): TrialPage => {
    if (conditions.length > MOST_IN_A_TRIAL) {
      throw new InputError(`The page “${base.id}” has over ${MOST_IN_A_TRIAL} stimuli. Split it.`);
    }
    return { ...trial, conditions, unshuffled: !shuffled, ...more };
  };
  switch (page.type) {
    case 'mushra':
      return onOnePage(ids, {
        lenient: page.strict === false,
        showsNames: page.showConditionNames,
      });
    case 'bs1116':
    case 'paired_comparison': {
      const undecided = 'unforced' in page && page.unforced !== 'false' ? page.unforced : undefined;
      const pages = judged.map((id) => ({ ...trial, conditions: [ids[0], id], undecided }));
      return { type: 'group', shuffled, pages };
    }
    default: {
      const scales = (Array.isArray(page.response[0]) ? page.response : [page.response]) as Scale[];
      const likert = {
        scales: scales.map(categoriesOf),
        lenient: !page.mustRate,
        partial: page.mustPlayback !== 'ended',
      };
      if (page.type === 'likert_multi_stimulus') {
        return onOnePage(judged, { ...likert, multiStimulus: true });
      }
      const pages = judged.map((id) => ({ ...trial, ...likert, conditions: [id] }));
      const count = Math.min(page.maxStimuli || Infinity, pages.length);
      return { type: 'group', shuffled, pages, count };
    }
  }
}

function categoriesOf(scale: Scale): Category[] {
  return scale.map(({ value, label = value }) => ({ value, label }));
}

function questionsOf({ questionnaire = [] }: FinishPage): Question[] {
  return questionnaire.map(({ type, name, label = name, optional, min, max, response }) => ({
    name,
    label,
    type: type === 'likert' && !response ? 'text' : QUESTION_TYPES[type],
    required: !optional,
    choices: response && categoriesOf(response),
    min,
    max,
  }));
}
