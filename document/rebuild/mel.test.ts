import { expect, test } from 'vitest';
import { applyBank, createMelBank } from '../../dsp/mel/bank.ts';
import { levelDb } from '../../dsp/testing/measure.ts';
import { RATE, tones } from '../../dsp/testing/signals.ts';
import { transform } from '../library/spectrogram.ts';
import { render } from '../render.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { box, EVERY_CHANNEL, rendered } from '../testing/edits.ts';

const STFT = { window: 'hann', fftSize: 1024, hop: 256 };
const mel = { scale: 'htk', bands: 128, lowHz: 0, highHz: 8000, norm: 'peak', power: 2 };

function fromMelArray(samples, edits) {
  const { magnitudes, firstFrame, binHz } = transform(samples, RATE, STFT);
  const bank = createMelBank(mel, 513, binHz);
  const rows = magnitudes.slice(-firstFrame, -firstFrame + Math.floor(samples.length / 256) + 1);
  const values = new Float32Array(rows.length * mel.bands);
  rows.forEach((row, frame) => applyBank(bank, row, 2, values.subarray(frame * mel.bands)));
  return render({
    source: { sampleRate: RATE, channels: [new Float32Array(samples.length)] },
    attachments: { values: { sampleRate: RATE, channels: [values.map(Math.sqrt)] } },
    settings: { ...DEFAULT_SETTINGS, ...STFT },
    edits: [
      { ...EVERY_CHANNEL, ...STFT, kind: 'array', attachment: 'values', gainDb: 0, mel },
      ...edits,
    ],
  });
}

const loudestNear = (samples, hertz) =>
  Math.max(...Array.from({ length: 41 }, (_, step) => levelDb(samples, hertz - 20 + step)));

test('a mel array gives its tones, and an erased one stays away', () => {
  const [samples] = tones(0.4, 440, 1000).channels;
  const whole = fromMelArray(samples, []);
  expect(whole.errorDb).toBeLessThan(-25);
  expect(loudestNear(whole.sound.channels[0], 1000)).toBeGreaterThan(-15);
  const region = box({ lowHz: 800, highHz: 1200 });
  const [erased] = fromMelArray(samples, [{ ...EVERY_CHANNEL, kind: 'erase', region, strength: 1 }])
    .sound.channels;
  expect(loudestNear(erased, 1000)).toBeLessThan(-60);
  expect(loudestNear(erased, 440)).toBeGreaterThan(-15);
});

test('blocks that pass through mel bands meet without a seam, with channels linked', () => {
  const [samples] = tones(7, 440, 1000).channels;
  const source = { sampleRate: RATE, channels: [samples, samples.map((x) => x / 2)] };
  const settings = { window: 'hann', melBands: 128, iterations: 6, linkChannels: true };
  const { frameErrorsDb, sound } = rendered(source, settings);
  const worst = (start, end) => Math.max(...frameErrorsDb.subarray(start, end));
  expect(worst(1000, 1040)).toBeLessThan(worst(50, 1000) + 3);
  const [left, right] = sound.channels;
  expect(left.every((x, n) => Math.abs(x - 2 * right[n]) < 0.01)).toBe(true);
});
