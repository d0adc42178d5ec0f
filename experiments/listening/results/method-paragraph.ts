import { conditionById, counted, isGraded, listed, pagesOf, trialsOf } from '../pages.ts';
import { boxOf, sumOf } from '../statistics/descriptive.ts';
import type { Method, TestDescription, TrialPage } from '../test-record.ts';
import type { Analysis } from './analysis.ts';
import { comparisonRows } from './ratings.ts';
import { ratingsIn } from './judgements.ts';
import { FEWEST_TO_SCREEN } from './screening.ts';

type AnalysedPart = Analysis['parts'][number];

/** An account of the method for a paper. It says only what the results record. */
export function methodParagraph(analysis: Analysis): string {
  const { test, listeners, parts, judgements } = analysis;
  const sittings = listeners.flatMap((listener) => listener.sittings);
  const finished = sittings.filter(({ finishedAt }) => finishedAt);
  const people = listeners.filter((x) => x.sittings.some(({ finishedAt }) => finishedAt)).length;
  const durations = finished.flatMap((result) => {
    const own = judgements.filter((each) => each.result === result && isGraded(each.page));
    const efforts = own.flatMap(({ answer }) => answer.effort?.seconds ?? []);
    return efforts.length > 0 ? [sumOf(efforts) / 60] : [];
  });
  return [
    `${counted(people, 'listener')} completed the test in a web browser, using Phasebrush.`,
    finished.length > people &&
      'Repeated sittings of a listener were pooled, so that each listener counted once.',
    sittings.length > finished.length &&
      `${counted(sittings.length - finished.length, 'unfinished sitting')} did not count.`,
    ...preparationOf(test),
    ...parts.flatMap((part) => [
      designOf(test, part),
      ...screeningOf(part),
      statisticsOf(test, part),
    ]),
    durations.length > 0 &&
      `The graded trials took a median of ${boxOf(durations).median.toFixed(1)} min.`,
  ]
    .filter((sentence, at, all) => sentence && all.indexOf(sentence) === at)
    .join(' ');
}

function preparationOf(test: TestDescription): (string | false)[] {
  const { aligns, level = 'none', longestSeconds } = test.preparation ?? {};
  const pages = pagesOf(test);
  const has = (type: string): boolean => pages.some((page) => page.type === type);
  const trials = trialsOf(test);
  const done = [
    longestSeconds && `limited to ${longestSeconds} s`,
    aligns && trials.some(({ method }) => method !== 'mos') && 'aligned in time',
    level !== 'none' &&
      `matched in loudness ${level === 'all' ? 'within and between items' : 'within each item'} (ITU-R BS.1770)`,
  ].filter((text) => typeof text === 'string');
  const before = [
    pages.some((page) => page.type === 'consent' && page.required) && 'gave their consent',
    has('volume') && 'set a playback level that the test then held fixed',
    has('familiarisation') && 'could listen freely to the material',
    trials.some(({ training }) => training) && 'practised on trials that were not analysed',
  ].filter((text) => text !== false);
  return [
    done.length > 0 && `Stimuli were ${listed(done)}.`,
    before.length > 0 && `Listeners first ${listed(before)}.`,
    !has('familiarisation') &&
      !trials.some(({ training }) => training) &&
      'There was no training phase.',
  ];
}

function taskOf(method: Method, trials: TrialPage[], { range, scale }: AnalysedPart): string {
  const isForced = trials.every(({ undecided }) => undecided === undefined);
  const choice = isForced ? 'a forced choice' : 'the option of no decision';
  const categories = trials[0].scales?.[scale] ?? [];
  switch (method) {
    case 'abx':
      return trials[0].reference
        ? `In a discrimination test with ${choice}, listeners said which of two stimuli was the reference`
        : 'In an ABX test, with X drawn at random for each trial, listeners said whether X was A or B';
    case 'preference':
      return `In paired comparisons with ${choice}, listeners said which of two stimuli they preferred`;
    case 'mushra':
      return 'In a MUSHRA test based on ITU-R BS.1534-3, listeners rated quality from 0 to 100 against an open reference';
    case 'bs1116':
      return 'In a triple-stimulus test with a hidden reference based on ITU-R BS.1116-3, listeners graded impairment from 1.0 to 5.0';
    case 'mos':
      return `Listeners rated each stimulus on a scale of ${categories.length} categories, from “${categories[0].label}” to “${categories[categories.length - 1].label}”, scored between ${range[0]} and ${range[1]}`;
  }
}

function designOf(test: TestDescription, part: AnalysedPart): string {
  const trials = part.pages;
  const items = new Set(trials.map(({ sound }) => sound)).size;
  const conditions = [...new Set(trials.flatMap((trial) => trial.conditions))].map((id) =>
    conditionById(test, id),
  );
  const systems = conditions.filter(({ role }) => role === 'variant').map(({ label }) => label);
  const controls = conditions.flatMap(({ id, role, label }) => {
    if (role === 'variant') return [];
    const isHidden = part.method === 'mushra' || part.method === 'bs1116';
    if (role === 'reference') return isHidden ? 'a hidden reference' : 'the reference';
    const within = new Set(trials.filter((x) => x.conditions.includes(id)).map((x) => x.sound))
      .size;
    return `a ${label.replace(' anchor', ' low-pass anchor')}${within < items ? ` (for ${within} of the items)` : ''}`;
  });
  const isBlind = trials.every(({ unshuffled, showsNames }) => !unshuffled && !showsNames);
  return (
    `${taskOf(part.method, trials, part)}. The material was ${counted(items, 'item')} under ` +
    `${listed([`${counted(systems.length, 'system')} (${systems.join(', ')})`, ...controls])}` +
    `${isBlind ? ', presented blind' : ''}.`
  );
}

function screeningOf({ method, reasons, mildSounds, judgements }: AnalysedPart): string[] {
  if (method !== 'mushra' && method !== 'bs1116') return [];
  const remaining = new Set(judgements.map(({ listener }) => listener)).size;
  const rule =
    method === 'mushra'
      ? 'Listeners were excluded if, in more than 15% of the trials, they rated the hidden reference under 90 or the mid anchor (the low anchor, where there was no other) over 90, or if they always rated all stimuli alike'
      : `Listeners with at least ${FEWEST_TO_SCREEN} trials were excluded unless a one-sided t-test (α = 0.05) showed their difference grades to be below zero`;
  return [
    `${rule}; this excluded ${reasons.size} and left ${remaining}.`,
    ...(mildSounds.length > 0
      ? [
          `The anchor rule was waived for ${counted(mildSounds.length, 'item')} whose anchor more than 25% of the listeners rated over 90.`,
        ]
      : []),
  ];
}

function statisticsOf(test: TestDescription, part: AnalysedPart): string {
  if (part.method === 'abx' || part.method === 'preference') {
    const sides = part.method === 'abx' ? 'one-sided' : 'two-sided';
    return `The decided answers of all listeners were pooled for an exact ${sides} binomial test of each pair, with Holm’s correction.`;
  }
  const { length } = comparisonRows(
    test,
    part.judgements.flatMap((x) => ratingsIn(x, part.scale)),
  );
  const means = `Means of the ${part.quantity.toLowerCase()}s are given with 95% confidence intervals (Student’s t over the listeners’ means), and medians with quartiles.`;
  if (length === 0) return means;
  return `${means} Conditions were compared by two-sided paired t-tests and Wilcoxon signed-rank tests on the listeners’ means, with Holm’s correction for ${counted(length, 'comparison')}.`;
}
