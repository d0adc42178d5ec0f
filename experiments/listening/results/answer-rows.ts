import { ERROR, meanScore } from '../objective-scores.ts';
import { conditionById, isGraded, scoresOf } from '../pages.ts';
import { titleOf } from '../result-sets.ts';
import { buttonsOf } from '../sitting.ts';
import { sumOf } from '../statistics/descriptive.ts';
import type { Category, TestDescription } from '../test-record.ts';
import type { Analysis } from './analysis.ts';
import { ratingsIn, truthOf, type Judgement } from './judgements.ts';
import type { Row } from './table.ts';

/** A row for each graded trial or rating, whether it counts or not. */
export function answerRows({ test, judgements, parts }: Analysis): Row[] {
  const counting = new Set(parts.flatMap((part) => part.judgements));
  return judgements
    .filter(({ page }) => isGraded(page))
    .flatMap((judgement) => {
      const { listener, result, page, answer } = judgement;
      const position = result.answers.indexOf(answer) + 1;
      const rows = answer.ratings
        ? ratingRows(test, judgement, counting.has(judgement))
        : [choiceRow(test, judgement, position)];
      return rows.map((row) => ({
        test: titleOf(test),
        listener: listener.name,
        result_id: result.id,
        finished_at: result.finishedAt ?? null,
        ...row,
        trial: position,
        trial_seconds: answer.effort?.seconds ?? null,
        method: page.method,
      }));
    });
}

export function categoryOf(scale: Category[], score: number | undefined): string | null {
  return scale[scoresOf(scale).findIndex((each) => each === score)]?.value ?? null;
}

function choiceRow(test: TestDescription, judgement: Judgement, trial: number): Row {
  const { page, answer } = judgement;
  const { choice, order, effort } = answer;
  const nameOf = (id: string): string => conditionById(test, id).label;
  const said = choice ? nameOf(choice) : null;
  const [a, b] = page.conditions.map(nameOf);
  const truth = truthOf(judgement);
  return {
    trial,
    sound: test.sounds[page.sound].name,
    ...(page.method === 'abx'
      ? { x: nameOf(truth), answer: said, correct: choice ? Number(choice === truth) : null }
      : { preferred: said, shown_first: nameOf(order[0]) }),
    a,
    b,
    plays: effort ? sumOf(effort.plays) : null,
    heard_seconds: effort ? sumOf(effort.heardSeconds) : null,
  };
}

function ratingRows(test: TestDescription, judgement: Judgement, counts: boolean): Row[] {
  const { page, answer } = judgement;
  const buttons = buttonsOf(page, answer.order);
  return (answer.ratings ?? []).flatMap((given, scale) =>
    ratingsIn(judgement, scale).map(({ condition, value }) => {
      const { label, role } = conditionById(test, condition);
      const button = buttons.lastIndexOf(condition);
      const place = answer.order.indexOf(condition);
      return {
        passed_screening: Number(counts),
        sound: test.sounds[page.sound].name,
        condition: label,
        role,
        error_db: meanScore(test, ERROR, condition, [page.sound]),
        rating: given[condition],
        ...(page.method === 'bs1116' && {
          reference_rating: given[page.reference ?? ''],
          difference_grade: value,
        }),
        ...(page.scales && { scale: scale + 1, category: categoryOf(page.scales[scale], value) }),
        position: place < 0 ? null : place + 1,
        plays: answer.effort?.plays[button] ?? null,
        heard_seconds: answer.effort?.heardSeconds[button] ?? null,
      };
    }),
  );
}
