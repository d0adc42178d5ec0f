import FFT from 'fft.js';
import { expect, test } from 'vitest';
import { render } from '../../document/render.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { readerOf } from '../../dsp/sound.ts';
import { differenceDb } from '../../dsp/testing/measure.ts';
import { lessonSound } from '../../e2e/fixtures/lesson-trials.ts';
import { framing } from './framing.ts';
import { assignVariant, markVariant } from './own-variant.ts';
import { markOf } from './pictures-drawings.ts';
import { createStudentApi } from './student-api.ts';

const kernels = defaultKernels();
const [speech] = lessonSound('Speech', 2).channels;
const stereo = { sampleRate: 16000, channels: [speech.slice(0, 16000), speech.slice(16000)] };
const source = readerOf(stereo);
const settings = { ...framing(16000), algorithm: 'zero' };

test('on a painted document, zero phase by a student has the figures of Lab’s own', () => {
  const line = [0.2, 0.8].map((seconds) => ({ seconds, hertz: 2000 }));
  const recipe = { settings, edits: [{ ...markOf('hard', line), levelDb: -12 }] };
  const subject = { source, recipe, span: { start: 0, end: 16000 } };
  const channels = assignVariant(subject, kernels).map((assignment) => {
    const { istft, polar } = createStudentApi(assignment, FFT).globals;
    return istft(
      polar(
        assignment.magnitudes,
        assignment.magnitudes.map(() => 0),
      ),
    );
  });
  const marked = markVariant({ ...subject, result: { ...stereo, channels }, seconds: 1 }, kernels);
  const inLab = render({ source: stereo, ...recipe });
  expect(differenceDb(channels[1], inLab.sound.channels[1])).toBeLessThan(-80);
  expect(marked.errorDb).toBeCloseTo(inLab.errorDb, 2);
  expect(marked.frameErrorsDb).toHaveLength(inLab.frameErrorsDb.length);
  expect(differenceDb(marked.frameErrorsDb, inLab.frameErrorsDb)).toBeLessThan(-40);
});

test('the true samples of a span from the middle match its magnitudes, and have no error', () => {
  const span = { start: 5003, end: 12001 };
  const subject = { source, recipe: { settings, edits: [] }, span };
  const channels = stereo.channels.map((samples) => samples.slice(span.start, span.end));
  const [assignment] = assignVariant(subject, kernels);
  const { stft, abs, bins } = createStudentApi(assignment, FFT).globals;
  const [found, given] = [abs(stft(channels[0])), assignment.magnitudes].map((all) =>
    all.subarray(10 * bins, -10 * bins),
  );
  expect(differenceDb(found, given)).toBeLessThan(-100);
  const result = { ...stereo, channels };
  expect(markVariant({ ...subject, result, seconds: 1 }, kernels).errorDb).toBeLessThan(-100);
});
