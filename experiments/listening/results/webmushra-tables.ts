/** The answers in the files and columns that webMUSHRA writes, for scripts that read those. */
import { csvOf, type Cell } from '../../../formats/csv.ts';
import { LOW_ANCHOR, MID_ANCHOR } from '../anchors.ts';
import { conditionById, questionsOf } from '../pages.ts';
import { grouped, titleOf } from '../result-sets.ts';
import type { TestDescription, TrialPage } from '../test-record.ts';
import type { Analysis } from './analysis.ts';
import { categoryOf } from './answer-rows.ts';
import { truthOf, type Judgement } from './judgements.ts';
import type { Row } from './table.ts';

const ANCHOR_NAMES = new Map([
  [LOW_ANCHOR.id, 'anchor35'],
  [MID_ANCHOR.id, 'anchor70'],
]);

function fileOf({ method, multiStimulus }: TrialPage): string {
  if (method === 'mos') return multiStimulus ? 'lms' : 'lss';
  return method === 'abx' ? 'paired_comparison' : method;
}

/** CSV text by the stem of its file. As there, every finished sitting is included, unscreened. */
export function webMushraTables({ test, judgements }: Analysis): Map<string, string> {
  const isFromWebMushra = test.webMushraId !== undefined;
  const names = questionsOf(test).map(({ name }) => name);
  const kept = judgements.filter(
    ({ result, page }) => result.finishedAt && (isFromWebMushra || !page.training),
  );
  const tables = [...grouped(kept, ({ page }) => fileOf(page))].map(([file, own]) => {
    const scales = own.reduce((most, { page }) => Math.max(most, page.scales?.length ?? 0), 0);
    const entries = own.flatMap((each) =>
      rowsOf(test, each, scales).map((row) => ({ ...each, row })),
    );
    const lines = entries.map(({ listener, result, page, row }): Cell[] => [
      test.webMushraId || titleOf(test),
      ...(isFromWebMushra ? [] : [listener.name]),
      ...names.map((name) => result.questionnaire?.find((x) => x.name === name)?.value ?? null),
      ...(file === 'mushra' ? [result.id] : []),
      page.id,
      ...Object.values(row),
    ]);
    const header = [
      'session_test_id',
      ...(isFromWebMushra ? [] : ['name']),
      ...names,
      ...(file === 'mushra' ? ['session_uuid'] : []),
      'trial_id',
      ...Object.keys(entries[0].row),
    ];
    return [file, csvOf([header, ...lines])] as const;
  });
  return new Map(tables);
}

function rowsOf(test: TestDescription, judgement: Judgement, scaleCount: number): Row[] {
  const { page, answer } = judgement;
  const { choice, ratings = [], effort } = answer;
  const nameOf = (id: string): string => {
    const { role, label } = conditionById(test, id);
    return role === 'reference' ? 'reference' : (ANCHOR_NAMES.get(id) ?? label);
  };
  const time = effort ? Math.round(1000 * effort.seconds) : null;
  const [first, second] = page.conditions;
  switch (page.method) {
    case 'mushra':
      return page.conditions.map((id) => ({
        rating_stimulus: nameOf(id),
        rating_score: ratings[0][id],
        rating_time: time,
        rating_comment: null,
      }));
    case 'bs1116':
      return [
        {
          rating_reference: nameOf(first),
          rating_non_reference: nameOf(second),
          rating_reference_score: ratings[0][first],
          rating_non_reference_score: ratings[0][second],
          rating_time: time,
          choice_comment: null,
        },
      ];
    case 'mos':
      return page.conditions.map((id) => {
        const scores = Array.from({ length: scaleCount }, (_, at) => {
          const value = categoryOf(page.scales?.[at] ?? [], ratings[at]?.[id]);
          // As a number, a negative value needs no guard against being taken for a formula.
          const cell = value !== null && String(Number(value)) === value ? Number(value) : value;
          return [`stimuli_rating${scaleCount > 1 ? at + 1 : ''}`, cell];
        });
        return { ...Object.fromEntries(scores), stimuli: nameOf(id), rating_time: time };
      });
    default: {
      const verdict = choice === truthOf(judgement) ? 'correct' : 'incorrect';
      const said = choice && (page.method === 'abx' ? verdict : nameOf(choice));
      return [
        {
          choice_reference: nameOf(first),
          choice_non_reference: nameOf(second),
          choice_answer: said ?? 'undecided',
          choice_time: time,
          choice_comment: null,
        },
      ];
    }
  }
}
