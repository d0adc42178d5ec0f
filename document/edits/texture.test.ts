import { expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { readerOf } from '../../dsp/sound.ts';
import { energyDb, levelDb } from '../../dsp/testing/measure.ts';
import { mono, noise, RATE, tones } from '../../dsp/testing/signals.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { denoiseEdit } from './denoise.ts';
import { separationEdit } from './harmonic-percussive.ts';
import { targetOf } from './target.ts';

function stroke(pressure = 1) {
  const points = [0.1, 0.9].map((seconds) => ({ seconds, hertz: 3000, pressure }));
  const brush = { scale: 'linear', radiusSeconds: 0.05, radiusOnScale: 1000, softness: 0.1 };
  return { shape: 'stroke', points, ...brush };
}

const brush = (kind, region, values) => ({ ...EVERY_CHANNEL, kind, region, ...values });
const spray = (region, seed = 1) => brush('spray', region, { levelDb: -40, seed });
const smooth = (region, spreadMs, spreadHz) =>
  brush('smooth', region, { strength: 1, spreadMs, spreadHz });
const middleOf = ({ sound }) => sound.channels[0].subarray(11025, 33075);
const SILENCE = mono(RATE, () => 0);

test.each([{}, { fftSize: 512, hop: 64, window: 'hann' }])(
  'sprayed noise has the level asked for, in its band only, with %o',
  (settings) => {
    const result = rendered(SILENCE, settings, [
      spray(box({ lowHz: 2111, highHz: 5889, featherHz: 300 })),
    ]);
    const samples = middleOf(result);
    // With its feather, a hundred bands of 40 Hz, each with the power of a sine at −40 dB.
    const expectedDb = 10 * Math.log10((100 * samples.length * 1e-4) / 2);
    expect(Math.abs(energyDb(samples) - expectedDb)).toBeLessThan(0.5);
    expect(levelDb(samples, 9000)).toBeLessThan(-90);
    // Its spectrogram is as easy to rebuild as that of recorded noise.
    expect(result.errorDb).toBeLessThan(rendered(noise(RATE), settings).errorDb + 1);
  },
);

test('the seed decides the noise', () => {
  const [a, b, c] = [1, 1, 2].map((seed) =>
    middleOf(rendered(SILENCE, {}, [spray(stroke(), seed)])).slice(0, 50),
  );
  expect(a).toEqual(b);
  expect(a).not.toEqual(c);
});

test('smoothing along time flattens a click and keeps a tone; along frequency, the opposite', () => {
  const click = mono(RATE, (n) => (n === 22050 ? 1 : 0));
  const peak = (edit) => Math.max(...middleOf(rendered(click, { algorithm: 'original' }, [edit])));
  const tone = (edit) => levelDb(middleOf(rendered(tones(1, 3000), {}, [edit])), 3000);
  const [alongTime, alongFrequency] = [smooth(box({}), 100, 0), smooth(box({}), 0, 300)];
  expect(peak(alongTime)).toBeLessThan(0.3);
  expect(tone(alongTime)).toBeCloseTo(-12, 0);
  expect(peak(alongFrequency)).toBeCloseTo(1, 1);
  expect(tone(alongFrequency)).toBeLessThan(-24);
});

function magnitudes(source, edits, frames) {
  const kernels = defaultKernels();
  return kernels.scoped(() => {
    const transform = createStft(kernels, DEFAULT_SETTINGS);
    const segment = targetOf(transform, readerOf(source), edits, 0, frames);
    return segment.magnitudes.rows.map((row) => row.slice());
  });
}

test.each([
  ['erase', tones(1, 3000), (region) => brush('erase', region, { strength: 1 })],
  ['smooth', tones(1, 3000), (region) => smooth(region, 50, 300)],
  ['draw', SILENCE, (region) => brush('draw', region, { levelDb: -20 })],
  ['spray', SILENCE, spray],
])('half the pressure makes half the change with %s', (_, source, editOf) => {
  const [none, half, full] = [0, 0.5, 1].map(
    (pressure) => magnitudes(source, [editOf(stroke(pressure))], { start: 86, end: 87 })[0][139],
  );
  expect((half - none) / (full - none)).toBeCloseTo(0.5, 3);
});

test('half the pressure gives half the decibels of a boost', () => {
  const boost = brush('gain', stroke(0.5), { gainDb: 8 });
  expect(levelDb(middleOf(rendered(tones(1, 3000), {}, [boost])), 3000)).toBeCloseTo(-8, 0);
});

const EDITS = {
  smooth: smooth(stroke(), 80, 200),
  spray: spray(stroke()),
  tone: brush('tone', stroke(), { levelDb: -10, harmonics: 4, rollOffDb: 6 }),
  denoise: denoiseEdit(box({ startSeconds: 0, endSeconds: 0.3 }), null),
  split: separationEdit('tonal'),
};

test.each([...Object.keys(EDITS), 'all'])(
  'a few frames are as in a whole block after %s',
  (name) => {
    const edits = name === 'all' ? Object.values(EDITS) : [EDITS[name]];
    const block = magnitudes(noise(RATE), edits, { start: -3, end: 177 });
    const few = magnitudes(noise(RATE), edits, { start: 101, end: 106 });
    expect(few).toEqual(block.slice(104, 109));
    expect(few).not.toEqual(magnitudes(noise(RATE), [], { start: 101, end: 106 }));
  },
);
