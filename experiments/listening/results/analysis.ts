import { counted, isGraded, listed, questionsOf } from '../pages.ts';
import { commonDesign, listenerOf, listenersOf, type Listener } from '../result-sets.ts';
import { sumOf } from '../statistics/descriptive.ts';
import type { TestDescription, TestResult } from '../test-record.ts';
import { judgementsOf, partsOf, type Judgement, type Part } from './judgements.ts';
import { screen, type Screening } from './screening.ts';
import { numberColumn, textColumn, type Row, type Table } from './table.ts';

/** The merged results of one test. */
export interface Analysis {
  test: TestDescription;
  listeners: Listener[];
  /** Every answer, whether it counts or not. */
  judgements: Judgement[];
  /** Each holds only the judgements that count. */
  parts: (Part & Screening)[];
}

/** With `screens` off, as for a listener's own result, no finished sitting is left out. */
export function analyse(results: TestResult[], screens = true): Analysis {
  const test = commonDesign(results);
  const listeners = listenersOf(results);
  const judgements = judgementsOf(test, listeners);
  const finished = judgements.filter(({ result }) => result.finishedAt);
  const parts = partsOf(test, finished).map((part) => {
    const screening = screen(part);
    const counts = ({ listener }: Judgement): boolean =>
      !screens || !screening.reasons.has(listener);
    return { ...part, ...screening, judgements: part.judgements.filter(counts) };
  });
  return { test, listeners, judgements, parts };
}

/** Why a sitting is left out of some or all figures; empty if it is not. */
function reasonsAgainst({ parts }: Analysis, listener: Listener, result: TestResult): string[] {
  if (!result.finishedAt) return ['did not finish'];
  return parts.flatMap(({ reasons }) => reasons.get(listener) ?? []);
}

/** Who is left out and why, and what else a reader of the figures should know. */
export function remarksOn(analysis: Analysis): string[] {
  const { test, listeners, parts } = analysis;
  const screened = parts.flatMap(({ reasons, title }) =>
    [...reasons].map(([{ name }, why]) => {
      return `Left out${parts.length > 1 ? ` of ${title}` : ''}: ${name} ${listed(why)}.`;
    }),
  );
  const unfinished = listeners.flatMap(({ sittings }) => sittings.filter((x) => !x.finishedAt));
  const repeated = listeners.flatMap(({ name, sittings }) => {
    const { length } = sittings.filter(({ finishedAt }) => finishedAt);
    return length > 1 ? `${name} has ${length} sittings, which count as one listener.` : [];
  });
  const mild = parts.flatMap(({ mildSounds }) =>
    mildSounds.map((at) => `“${test.sounds[at].name}”`),
  );
  return [
    ...screened,
    ...(unfinished.length > 0
      ? [
          `Left out as not finished: ${counted(unfinished.length, 'sitting')}, by ${listed(unfinished.map(listenerOf))}.`,
        ]
      : []),
    ...repeated,
    ...(mild.length > 0
      ? [
          `Over a quarter of the listeners rated the anchor of ${listed(mild)} over 90, so it screens nobody there.`,
        ]
      : []),
  ];
}

/** A row for each sitting. Times and plays are those of the graded trials. */
export function listenerTable(analysis: Analysis): Table {
  const questions = questionsOf(analysis.test);
  const rows = analysis.listeners.flatMap((listener) =>
    listener.sittings.map((result): Row => {
      const own = analysis.judgements.filter(
        (each) => each.result === result && isGraded(each.page),
      );
      const efforts = own.flatMap(({ answer }) => answer.effort ?? []);
      const total = (values: number[]): number | null =>
        efforts.length > 0 ? sumOf(values) : null;
      const reasons = reasonsAgainst(analysis, listener, result);
      const said = questions.map(({ name }) => [
        `question: ${name}`,
        result.questionnaire?.find((field) => field.name === name)?.value ?? null,
      ]);
      return {
        listener: listener.name,
        result_id: result.id,
        started_at: result.startedAt ?? null,
        finished_at: result.finishedAt ?? null,
        passed_screening: Number(reasons.length === 0),
        reason: reasons.join('; ') || null,
        trials: own.length,
        seconds: total(efforts.map(({ seconds }) => seconds)),
        heard_seconds: total(efforts.flatMap(({ heardSeconds }) => heardSeconds)),
        plays: total(efforts.flatMap(({ plays }) => plays)),
        volume_db: result.volumeDb ?? null,
        consented: result.consented === undefined ? null : Number(result.consented),
        ...Object.fromEntries(said),
      };
    }),
  );
  const columns = [
    textColumn('Listener', 'listener'),
    { heading: 'Screening', text: (row: Row) => (row.passed_screening ? 'Passed' : 'Left out') },
    textColumn('Trials', 'trials'),
    numberColumn('Time', 'seconds', 0, 's'),
    numberColumn('Listened', 'heard_seconds', 0, 's'),
    textColumn('Plays', 'plays'),
    numberColumn('Volume', 'volume_db', 0, 'dB'),
  ];
  return { name: 'listeners', title: 'Listeners', columns, rows };
}

/** Null if nothing was asked. */
export function questionnaireTable(analysis: Analysis): Table | null {
  const columns = questionsOf(analysis.test).map(({ name, label }) => ({
    heading: label,
    text: (row: Row) => String(row[`question: ${name}`] || '–'),
  }));
  if (columns.length === 0) return null;
  const { name, rows } = listenerTable(analysis);
  return {
    name,
    title: 'Questionnaire',
    columns: [textColumn('Listener', 'listener'), ...columns],
    rows,
  };
}
