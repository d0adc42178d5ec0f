import { expect, test } from 'vitest';
import { plainKernels } from '../../dsp/kernels/plain/index.ts';
import { readerOf } from '../../dsp/sound.ts';
import { createTransform } from '../../dsp/transform/create-transform.ts';
import { DEFAULT_STFT } from '../../dsp/transform/settings.ts';
import { Envelope } from './envelope.ts';
import { levelsOf, loudnessUpTo } from './levels.ts';
import { loudestBin, peakAt, spectrumDb } from './spectrum.ts';

function sine(sampleRate, seconds, hertz, amplitudeAt, phase = 0) {
  return Float32Array.from({ length: seconds * sampleRate }, (_, index) => {
    const time = index / sampleRate;
    return amplitudeAt(time) * Math.sin(2 * Math.PI * hertz * time + phase);
  });
}

test('one sample stands out in its own column at any zoom, until it is changed', () => {
  const samples = new Float32Array(1_000_000);
  samples[700_123] = -0.5;
  const envelope = new Envelope(readerOf({ sampleRate: 48000, channels: [samples] }));
  const columnsOfClick = (start, end) => {
    const { lows } = envelope.extremes({ start, end }, 100, Infinity);
    return [...lows.keys()].filter((column) => lows[column] === -0.5);
  };
  expect(columnsOfClick(0, 1_000_000)).toEqual([70]);
  expect(columnsOfClick(700_000.5, 701_000.5)).toEqual([12]);
  samples[700_123] = 0;
  envelope.invalidate({ start: 700_123, end: 700_124 });
  expect(columnsOfClick(0, 1_000_000)).toEqual([]);
});

test('a long sound is outlined a part at a time', () => {
  const samples = new Float32Array(1_000_000).fill(0.25);
  const envelope = new Envelope(readerOf({ sampleRate: 48000, channels: [samples] }));
  const measure = () => envelope.extremes({ start: 0, end: samples.length }, 10, 600_000);
  const [first, second] = [measure(), measure()];
  expect([first.isComplete, first.highs[0], first.highs[9]]).toEqual([false, 0.25, -Infinity]);
  expect([second.isComplete, second.highs[9]]).toEqual([true, 0.25]);
});

test.each([8000, 44100, 96000])('at %i Hz the spectrum has 1 kHz at its level', async (rate) => {
  const samples = sine(rate, 2, 1000, (time) => (time < 1 ? 0.1 : 0));
  const sound = readerOf({ sampleRate: rate, channels: [samples, samples.map((own) => -own)] });
  const transform = createTransform(plainKernels, { ...DEFAULT_STFT, gabor: null });
  async function peakOf(lane, start, end) {
    const levelsDb = await spectrumDb(transform, sound, lane, {
      start: start * rate,
      end: end * rate,
    });
    const { bin, levelDb } = peakAt(levelsDb, loudestBin(levelsDb, 0, Infinity));
    return [(bin * rate) / DEFAULT_STFT.fftSize, levelDb];
  }
  expect(await peakOf(null, 0.5, 0.5)).toEqual([expect.closeTo(1000, 0), expect.closeTo(-20, 1)]);
  expect(await peakOf('side', 0, 1)).toEqual([expect.closeTo(1000, 0), expect.closeTo(-20, 1)]);
  expect((await peakOf(0, 0, 2))[1], 'half the power').toBeCloseTo(-23, 0);
  expect((await peakOf('mid', 0, 1))[1]).toBeLessThan(-150);
});

test('a stereo sine at −23 dBFS reads −23 LUFS, over the time that is asked for', async () => {
  const samples = sine(48000, 2, 1000, (time) => 10 ** ((time < 1 ? -23 : -33) / 20));
  const sound = readerOf({ sampleRate: 48000, channels: [samples, samples] });
  expect(loudnessUpTo(sound, 43_210, 0.4)).toBeCloseTo(-23, 1);
  expect(loudnessUpTo(sound, 9600, 0.4), 'half of it silence').toBeCloseTo(-26, 1);
  expect(loudnessUpTo(sound, 0, 0.4)).toBeNull();
  const { integratedLufs, samplePeakDb } = await levelsOf(sound, { start: 55_555, end: 96_000 });
  expect([integratedLufs, samplePeakDb]).toEqual([expect.closeTo(-33, 1), expect.closeTo(-33, 2)]);
});

test('the true peak lies 3 dB over samples that straddle every crest', async () => {
  const channels = [sine(48000, 0.5, 12000, () => 1, Math.PI / 4)];
  const levels = await levelsOf(readerOf({ sampleRate: 48000, channels }), {
    start: 999,
    end: 9999,
  });
  expect([levels.samplePeakDb, levels.truePeakDb]).toEqual([
    expect.closeTo(-3.01, 2),
    expect.closeTo(0, 1),
  ]);
});

test('a channel that the file names as the LFE adds no loudness', async () => {
  const samples = sine(48000, 0.5, 1000, () => 0.1);
  const sound = readerOf({ sampleRate: 48000, channels: [samples, samples] });
  const centreAndLfe = 0xc;
  const { integratedLufs } = await levelsOf(sound, { start: 0, end: 24_000 }, centreAndLfe);
  expect(integratedLufs).toBeCloseTo(-23, 1);
  expect(loudnessUpTo(sound, 24_000, 0.4, centreAndLfe)).toBeCloseTo(-23, 1);
});
