import { expect, test } from 'vitest';
import { lackOf } from './reply.ts';
import { advanced, standingOf, startSitting, stepOf } from './sitting.ts';
import { attentiveReply, madeUpTest, rating, seeded, takeTest } from './testing/scripted.ts';

const now = new Date(0);
const start = ({ description }, seed = 1) =>
  startSitting(description, { id: 'one', listener: 'Script' }, seeded(seed), now);
const [abx, mushra] = [madeUpTest('abx'), madeUpTest('mushra')];

function tally(outcomes: string[]) {
  return [...new Set(outcomes)].map((key) => outcomes.filter((each) => each === key).length);
}

test('every sequence of X is as likely as any other', () => {
  const sequence = () => {
    const { answers } = takeTest(abx, 'Script', () => [0]);
    return answers
      .slice(0, 3)
      .map(({ order }) => order[0] === 'reference')
      .join();
  };
  const counts = tally(Array.from({ length: 1600 }, sequence));
  expect(counts).toHaveLength(8);
  for (const count of counts) expect(Math.abs(count - 200)).toBeLessThan(55);
});

test('every order of versions and sounds is as likely as any other', () => {
  const narrow = madeUpTest('mushra', {}, [8000, 8000]);
  const counts = tally(
    Array.from({ length: 4800 }, (_, seed) => JSON.stringify(start(narrow, seed).progress)),
  );
  expect(counts).toHaveLength(2 * 6);
  for (const count of counts) expect(Math.abs(count - 400)).toBeLessThan(80);
});

test('a sitting holds no X of a later trial, and a listener is told no condition', () => {
  expect(start(abx).progress.order).toHaveLength(1);
  for (const each of [abx, mushra, madeUpTest('mos'), madeUpTest('bs1116')]) {
    expect(JSON.stringify(standingOf(each, start(each)))).not.toMatch(/good|poor|anchor|file-/);
  }
});

test.each([
  ['mushra', 'without the reference', { heardSeconds: [0, 1, 1, 1, 1, 1] }, /hear: Reference\./],
  ['mushra', 'after a mere click on each', { heardSeconds: Array(6).fill(0.01) }, /Still to hear/],
  ['mushra', 'with no rating of 100', { responses: [99, 1, 2, 3, 4] }, /at least one 100/],
  ['mushra', 'with a rating missing', { responses: [100, null, 2, 3, 4] }, /rate: B\./],
  ['mushra', 'with a rating of 101', { responses: [100, 101, 2, 3, 4] }, /not on the scale/],
  ['abx', 'without A and B', { responses: [0], heardSeconds: [0, 0, 1] }, /hear: A and B\./],
  ['preference', 'undecided, if it is forced', { responses: [2] }, /not on the scale/],
  ['bs1116', 'with two grades of 5', { responses: [5, 5] }, /Give 5.0 to the one/],
  ['bs1116', 'with no grade of 5', { responses: [4.9, 3] }, /Give 5.0 to the one/],
  ['mos', 'before the sound ends', { responses: [4], heardSeconds: [0.05] }, /Still to hear/],
])('a %s trial cannot be finished %s', (method, _, change, cause) => {
  const made = madeUpTest(method, {}, [22050]);
  const sitting = start(made);
  const reply = { ...attentiveReply(stepOf(made, sitting)), ...change };
  expect(() => advanced(made, sitting, reply, seeded(1), now)).toThrow(cause);
});

test('ratings go to their conditions, with the time and the plays', () => {
  const { answers, finishedAt } = takeTest(mushra, 'Script', rating({ good: [70, 71] }));
  expect(finishedAt).toBeDefined();
  for (const { trial, ratings, effort } of answers) {
    expect(ratings[0]).toMatchObject({
      reference: 100,
      'file-good': 70 + trial,
      'anchor-3500': 20,
    });
    expect(effort).toMatchObject({ seconds: 10, plays: [2, 2, 2, 2, 2, 2] });
  }
});

test('the volume is set in its own step, and no trial can change it', () => {
  const made = madeUpTest('abx', { hasVolumeStep: true });
  let sitting = start(made);
  for (const [volumeDb, responses] of [
    [-17, []],
    [0, [0]],
  ]) {
    const reply = { ...attentiveReply(stepOf(made, sitting)), volumeDb, responses };
    sitting = advanced(made, sitting, reply, seeded(1), now);
    expect(stepOf(made, sitting).volumeDb).toBe(-17);
  }
});

test('where the volume is free, each trial starts at that of the one before', () => {
  const made = madeUpTest('abx', { freeVolume: true });
  const reply = { ...attentiveReply(stepOf(made, start(made))), volumeDb: -9, responses: [0] };
  const sitting = advanced(made, start(made), reply, seeded(1), now);
  expect(stepOf(made, sitting)).toMatchObject({ freeVolume: true, volumeDb: -9 });
});

test('consent and required questions hold a listener up', () => {
  const questions = [{ name: 'age', label: 'Age', type: 'number', required: true, min: 18 }];
  const made = madeUpTest('abx', { consent: 'May we?', questions });
  const consent = stepOf(made, start(made));
  expect(lackOf(consent, { ...attentiveReply(consent), agrees: false })).toMatch(/consent/);
  const step = { ...consent, type: 'questionnaire', questions };
  const lacks = ['', '17', 'old', '18'].map((age) =>
    lackOf(step, { ...attentiveReply(step), fields: [age] }),
  );
  expect(lacks.map(Boolean)).toEqual([true, true, true, false]);
});
