import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { byteSourceOf } from '../../../formats/byte-source.ts';
import { pagesOf } from '../pages.ts';
import { readResult, resultText } from '../result-file.ts';
import { analyse } from '../results/analysis.ts';
import { reportFiles, rowsOf } from '../results/report.ts';
import { startSitting } from '../sitting.ts';
import { readTest, testPieces } from '../test-file.ts';
import { noise, rating, seeded, takeTest } from '../testing/scripted.ts';
import { readWebMushra } from './webmushra-file.ts';
import { AS_GIVEN, studyOfWebMushra } from './webmushra-study.ts';

const yaml = readFileSync('experiments/listening/fixtures/made-up-study.yaml', 'utf8');
const load = async (path) => noise(path.charCodeAt('configs/sounds/'.length));
const make = (text) =>
  studyOfWebMushra(readWebMushra(text), { id: 'a', preparation: AS_GIVEN, load });
// A colon in plain text is no YAML, but webMUSHRA takes it.
const made = await make(yaml.replace('</p>', '</p> Note: the test is short.'));
const study = await readTest(byteSourceOf(Buffer.concat([...testPieces(made)])));

test('every page is taken, the sounds stay as they are, and what is left out is named', async () => {
  const pages = pagesOf(study.description);
  expect(pages.map((page) => page.method ?? page.type).join(' ')).toBe(
    'text consent volume mushra text bs1116 bs1116 abx abx mos mos mos questionnaire',
  );
  expect(pages[0].text).toContain('Note: the test is short.');
  expect(pages[2].startDb).toBe(-6);
  expect(pages[3]).toMatchObject({
    id: '01',
    conditions: ['reference', 'file-good', 'file-poor', 'anchor-3500'],
  });
  expect(study.audio[1].get('file-good')).toEqual(await load('configs/sounds/good.wav'));
  expect(made.warnings.join('\n')).toMatch(
    /“where” is left out: its type, spatial,.*\n.*showButtonPreviousPage.*\n.*<script>/,
  );
});

test.each(['\r\n', '\r'])('lines may end with %j', (end) => {
  expect(readWebMushra(yaml.replaceAll('\n', end))).toEqual(readWebMushra(yaml));
});

test('a key that is given twice, and a merge of keys, are read', () => {
  const { root, warnings } = readWebMushra(
    'pages:\n- &a {type: generic, id: a, id: b}\n- {<<: *a, name: c}',
  );
  expect(root.pages).toMatchObject([{ id: 'b' }, { type: 'generic', name: 'c' }]);
  expect(warnings).toEqual([expect.stringMatching(/line 2 is given twice/)]);
});

test('a random group shuffles its members, and keeps an inner list together', () => {
  const routes = Array.from({ length: 40 }, (_, seed) =>
    startSitting(study.description, { id: 'a', listener: '' }, seeded(seed), new Date())
      .progress.route.slice(2, 7)
      .join(''),
  );
  expect([...new Set(routes)].sort()).toEqual(['23456', '23465', '24563', '24653']);
});

test('results come out in webMUSHRA’s files and columns', () => {
  const result = takeTest(study, 'Script', (hidden, sound, { method }) => {
    if (method === 'mushra') return rating()(hidden, sound);
    if (method === 'bs1116') return hidden.map((label) => (label === 'Reference' ? 5 : 3.2));
    if (method === 'abx') return [hidden.includes('good') ? 2 : hidden.indexOf('Reference')];
    return hidden.length === 2 ? hidden.map((label) => (label === 'good' ? 1 : null)) : [1, 0];
  });
  const analysis = analyse([readResult(resultText(result))]);
  const files = reportFiles(analysis);
  const lines = (name) =>
    files
      .get(`webmushra/${name}.csv`)
      .trim()
      .split('\r\n')
      .map((line) => line.replace(/^session_test_id,age,room,|^mixture,30,quiet,/, ''));
  expect(lines('mushra').map((line) => line.replace(result.id, 'id'))).toEqual([
    'session_uuid,trial_id,rating_stimulus,rating_score,rating_time,rating_comment',
    'id,01,reference,100,10000,',
    'id,01,good,80,10000,',
    'id,01,poor,40,10000,',
    'id,01,anchor35,20,10000,',
  ]);
  expect(lines('bs1116').sort()).toEqual([
    'grades,reference,good,5,3.2,10000,',
    'grades,reference,poor,5,3.2,10000,',
    'trial_id,rating_reference,rating_non_reference,rating_reference_score,rating_non_reference_score,rating_time,choice_comment',
  ]);
  expect(lines('paired_comparison').sort()).toEqual([
    'pairs,reference,good,undecided,10000,',
    'pairs,reference,poor,correct,10000,',
    'trial_id,choice_reference,choice_non_reference,choice_answer,choice_time,choice_comment',
  ]);
  expect(lines('lms')).toEqual([
    'trial_id,stimuli_rating,stimuli,rating_time',
    'many,bright,good,10000',
    'many,,poor,10000',
  ]);
  expect(lines('lss')).toEqual([
    'trial_id,stimuli_rating1,stimuli_rating2,stimuli,rating_time',
    expect.stringMatching(/^one,bright,-1,(good|poor),10000$/),
  ]);
  const parts = new Set(rowsOf(analysis, 'summary').map(({ part }) => part));
  expect([...parts]).toEqual(['MUSHRA', 'BS.1116', 'ABX', 'MOS, scale 1', 'MOS, scale 2']);
});

test.each([
  ['pages: [', /not valid YAML/],
  ['testname:\u00a0A\npages: []', /no-break spaces/],
  ['testname: a', /no list of pages/],
  ['pages: [{type: spatial}]', /no trial.*spatial/],
  ['pages: [{type: mushra, id: a, stimuli: {b: c}}]', /“a”, reference is missing/],
  ['pages: [{type: consent, mustConsent: perhaps}]', /mustConsent is wrong/],
  ['pages: &a [*a]', /nested too deeply/],
])('“%s” is refused with its cause', async (text, cause) => {
  await expect(async () => make(text)).rejects.toThrow(cause);
});
