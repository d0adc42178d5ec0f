import type {
  Category,
  Condition,
  Method,
  Page,
  PageGroup,
  Question,
  TestDescription,
  TrialPage,
} from './test-record.ts';

type Pages = Pick<TestDescription, 'pages'>;

/** Every page once, in the order in which the test lists them. */
export function pagesOf({ pages }: Pages): Page[] {
  return pages.flatMap((page) => (page.type === 'group' ? pagesOf(page) : [page]));
}

export function trialsOf(test: Pages): TrialPage[] {
  return pagesOf(test).filter((page) => page.type === 'trial');
}

export function questionsOf(test: Pages): Question[] {
  return pagesOf(test).flatMap((page) => (page.type === 'questionnaire' ? page.questions : []));
}

export function methodsOf(test: Pages): Method[] {
  const graded = trialsOf(test).filter(({ training }) => !training);
  return [...new Set(graded.map(({ method }) => method))];
}

/** The fewest and the most pages of a kind that chance can give one listener. */
export function countShown(
  { pages, count = pages.length }: Pages & Pick<PageGroup, 'count'>,
  counts: (page: Page) => boolean,
): [fewest: number, most: number] {
  const sizes = pages.map((page) =>
    page.type === 'group' ? countShown(page, counts) : [+counts(page), +counts(page)],
  );
  const total = (rising: number[]): number =>
    rising.reduce((sum, size, at) => sum + size * Math.ceil((count - at) / rising.length), 0);
  return [
    total(sizes.map(([fewest]) => fewest).sort((a, b) => a - b)),
    total(sizes.map(([, most]) => most).sort((a, b) => b - a)),
  ];
}

export function isGraded(page: Page): boolean {
  return page.type === 'trial' && !page.training;
}

export function conditionById({ conditions }: TestDescription, id: string): Condition {
  const condition = conditions.find((each) => each.id === id);
  if (!condition) throw new Error(`The test has no condition ${id}.`);
  return condition;
}

/** The number that each category stands for: its value, or its place if the values are words. */
export function scoresOf(scale: Category[]): number[] {
  const numbers = scale.map(({ value }) => (value.trim() === '' ? NaN : Number(value)));
  const isNumeric = numbers.every(Number.isFinite) && new Set(numbers).size === scale.length;
  return isNumeric ? numbers : scale.map((_, at) => at + 1);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Like "a, b and c". */
export function listed(names: string[]): string {
  if (names.length < 2) return names.join('');
  return `${names.slice(0, -1).join(', ')} and ${names[names.length - 1]}`;
}
