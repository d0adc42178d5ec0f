/** What is shown of one part of a test, the same in the page and in a terminal. */
import { ERROR, SCORES } from '../objective-scores.ts';
import { counted } from '../pages.ts';
import type { TestDescription } from '../test-record.ts';
import { abxRows, preferenceRows } from './choices.ts';
import type { Figure } from './drawing.ts';
import { boxPlot, scorePlot, sharesPlot } from './figures.ts';
import { ratingsIn, type Part } from './judgements.ts';
import {
  comparisonRows,
  conditionRatings,
  correlationRow,
  MOST_COMPARED,
  ratingRows,
  scorePoints,
} from './ratings.ts';
import {
  figure,
  numberColumn,
  pColumn,
  textColumn,
  type Column,
  type Row,
  type Table,
} from './table.ts';

export interface Section {
  /** The first holds the main figures. */
  tables: Table[];
  /** The first goes beside the first table. The others plot ratings against objective scores. */
  figures: Figure[];
}

/** `part` holds only the judgements that count. With `sound`, ratings are of that sound alone. */
export function sectionOf(test: TestDescription, part: Part, sound?: number): Section {
  if (part.judgements.length === 0) return { tables: [], figures: [] };
  if (part.method === 'abx') return abxSection(abxRows(test, part.judgements));
  if (part.method === 'preference') return preferenceSection(preferenceRows(test, part.judgements));
  return ratingSection(test, part, sound);
}

/** Overall and by sound. */
export function summaryOf(test: TestDescription, part: Part): Row[] {
  if (part.method === 'abx') return abxRows(test, part.judgements);
  if (part.method === 'preference') return preferenceRows(test, part.judgements);
  const ratings = part.judgements.flatMap((each) => ratingsIn(each, part.scale));
  const bySound = [...test.sounds.keys()].flatMap((sound) =>
    ratingRows(
      test,
      ratings.filter(({ judgement }) => judgement.page.sound === sound),
      sound,
    ),
  );
  return [...ratingRows(test, ratings), ...bySound];
}

const PAIR: Column = { heading: 'A and B', text: ({ a, b }) => `${a} and ${b}` };

function interval(decimals: number): Column {
  return {
    heading: '95% interval',
    text: ({ ci95_low: low, ci95_high: high }) =>
      low === null ? '–' : `± ${figure((Number(high) - Number(low)) / 2, decimals)}`,
  };
}

function ratingSection(test: TestDescription, part: Part, sound?: number): Section {
  const ratings = part.judgements
    .filter(({ page }) => sound === undefined || page.sound === sound)
    .flatMap((each) => ratingsIn(each, part.scale));
  if (ratings.length === 0) return { tables: [], figures: [] };
  const decimals = part.method === 'mushra' ? 1 : 2;
  const rows = ratingRows(test, ratings, sound).sort((a, b) => Number(b.mean) - Number(a.mean));
  const listeners = new Set(ratings.map(({ judgement }) => judgement.listener)).size;
  const basis =
    listeners === 1
      ? 'One listener counts. Intervals and tests need at least two.'
      : `Means of ${listeners} listeners, with intervals by Student’s t. Quartiles are of all their ratings.`;
  const means: Table = {
    name: 'summary',
    title: `${part.quantity}s`,
    note:
      rows.length > MOST_COMPARED
        ? `${basis} There are too many conditions to test in pairs.`
        : basis,
    columns: [
      textColumn('Condition', 'condition'),
      ...(rows.some((row) => row.error_db !== null)
        ? [numberColumn('E', 'error_db', 1, 'dB')]
        : []),
      numberColumn('Mean', 'mean', decimals),
      ...(listeners > 1 ? [interval(decimals)] : []),
      numberColumn('Median', 'median', decimals),
      {
        heading: 'Quartiles',
        text: ({ q1, q3 }) => `${figure(q1, decimals)} to ${figure(q3, decimals)}`,
      },
    ],
    rows,
  };
  const compared = comparisonRows(test, ratings);
  const comparisons: Table = {
    name: 'comparisons',
    title: 'Paired tests',
    note: `Two-sided, on each listener’s mean difference, with Holm’s correction for ${counted(compared.length, 'comparison')}.`,
    columns: [
      { heading: 'Pair', text: ({ a, b }) => `${a} − ${b}` },
      numberColumn('Difference', 'difference', decimals),
      interval(decimals),
      numberColumn('t', 't', 2),
      pColumn('p, t-test', 't_p_holm'),
      pColumn('p, Wilcoxon', 'wilcoxon_p_holm'),
    ],
    rows: compared,
  };
  const scored = [ERROR, ...SCORES]
    .map((objective) => ({ objective, points: scorePoints(test, ratings, objective) }))
    .filter(({ points }) => points.length > 0)
    .sort((a, b) => b.points.length - a.points.length);
  const correlations: Table = {
    name: 'correlations',
    title: 'Ratings against objective scores',
    note: 'A point is the mean rating of one item under one system.',
    columns: [
      textColumn('Score', 'score'),
      textColumn('Points', 'points'),
      numberColumn('Pearson’s r', 'pearson_r', 2),
      numberColumn('Spearman’s ρ', 'spearman_rho', 2),
    ],
    rows: scored.map(({ objective, points }) => correlationRow(objective, points)),
  };
  const ranked = conditionRatings(test, ratings).sort((a, b) => b.mean - a.mean);
  return {
    tables: [means, comparisons, correlations].filter((table) => table.rows.length > 0),
    figures: [
      boxPlot(part, ranked),
      ...scored.map(({ objective, points }) => scorePlot(part, objective, points)),
    ],
  };
}

/** The overall table, and one for each scope that has several members. */
function scopedTables(rows: Row[], main: Omit<Table, 'rows' | 'name'>, columns: Column[]): Table[] {
  const within = (scope: string): Row[] => rows.filter((row) => row.scope === scope);
  const pairs = within('overall').length;
  const others = Object.entries({ sound: 'Item', listener: 'Listener' }).map(
    ([scope, heading]) => ({
      name: 'summary',
      title: `By ${heading.toLowerCase()}`,
      note: 'These p-values are not corrected for their number.',
      columns: [
        textColumn(heading, 'name'),
        ...(pairs > 1 ? [PAIR] : []),
        ...columns,
        pColumn('p', 'p'),
      ],
      rows: within(scope),
    }),
  );
  return [
    { name: 'summary', ...main, rows: within('overall') },
    ...others.filter((table) => table.rows.length > pairs),
  ];
}

function barsOf(
  { rows }: Table,
  countsOf: (row: Row) => unknown[],
): Parameters<typeof sharesPlot>[2] {
  return rows.map((row) => ({
    name: [String(row.a), String(row.b)],
    counts: countsOf(row).map(Number),
  }));
}

function undecidedColumn(rows: Row[]): Column[] {
  return rows.some(({ undecided }) => undecided) ? [textColumn('Undecided', 'undecided')] : [];
}

function abxSection(rows: Row[]): Section {
  const right: Column = {
    heading: 'Right',
    text: ({ correct, trials }) => `${correct} of ${trials}`,
  };
  const columns = [right, ...undecidedColumn(rows)];
  const main = {
    title: 'Scores',
    note: 'Exact one-sided binomial tests. Pooling listeners asks whether anyone hears a difference, not whether everyone does.',
    columns: [PAIR, ...columns, pColumn('p', 'p'), pColumn('p, Holm', 'p_holm')],
  };
  const tables = scopedTables(rows, main, columns);
  const bars = barsOf(tables[0], ({ correct, undecided, trials }) => {
    return [correct, undecided, Number(trials) - Number(correct)];
  });
  return {
    tables,
    figures: [sharesPlot('Right and wrong answers', ['Right', 'Undecided', 'Wrong'], bars)],
  };
}

function preferenceSection(rows: Row[]): Section {
  const columns = [
    textColumn('For A', 'prefer_a'),
    textColumn('For B', 'prefer_b'),
    ...undecidedColumn(rows),
  ];
  const main = {
    title: 'Preferences',
    note: 'The first p is the two-sided binomial test of the decided votes, with Holm’s correction. The second is Wilcoxon’s test with each listener counted once, uncorrected.',
    columns: [
      PAIR,
      ...columns,
      pColumn('p, votes', 'p_holm'),
      pColumn('p, listeners', 'listeners_p'),
    ],
  };
  const tables = scopedTables(rows, main, columns);
  const bars = barsOf(tables[0], (row) => [row.prefer_a, row.undecided, row.prefer_b]);
  return {
    tables,
    figures: [sharesPlot('Shares of the votes', ['Prefer A', 'Undecided', 'Prefer B'], bars)],
  };
}
