import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inspect } from '../document/library/inspect.ts';
import { differenceDb } from '../dsp/testing/measure.ts';
import { readWav } from '../formats/audio/wav-reader.ts';
import { damaged, FAULTS } from './damage.ts';
import { damagedSpeech, SPEECH_DROPOUTS } from './damaged-speech.ts';

const sample = (name: string) =>
  readWav(readFileSync(new URL(`../public/samples/${name}.wav`, import.meta.url))).sound;
const times = (spans) =>
  spans.map(({ startSeconds, endSeconds }) => [startSeconds.toFixed(3), endSeconds.toFixed(3)]);
const ofKind = (problems, wanted: string) => problems.filter(({ kind }) => kind === wanted);

test('the damaged speech that is shipped is what its recipe makes', () => {
  const [made] = damagedSpeech(sample('speech')).channels;
  expect(differenceDb(sample('damaged-speech').channels[0], made)).toBeLessThan(-70);
});

test('every dropout of the damaged speech is found', () => {
  const { findings } = inspect(sample('damaged-speech'));
  expect(times(ofKind(findings, 'dropout'))).toEqual(times(SPEECH_DROPOUTS));
});

test('every click and dropout of the damaged guitar is found, and nothing else', () => {
  const { findings } = inspect(damaged(sample('guitar')));
  expect(times(findings)).toEqual(times(FAULTS.filter(({ kind }) => kind !== 'beep')));
});
