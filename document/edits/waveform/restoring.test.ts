import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { recording } from '../../../bench/corpus.ts';
import { uniform } from '../../../dsp/random.ts';
import { resampled } from '../../../dsp/resample.ts';
import { readerOf } from '../../../dsp/sound.ts';
import { clippedAt, snrDb, withHiss, withHum } from '../../../dsp/testing/damage.ts';
import { energyDb } from '../../../dsp/testing/measure.ts';
import { prepareEdits } from '../../steps/compute.ts';
import { soundIn } from '../../testing/apply-edits.ts';
import { rendered } from '../../testing/edits.ts';
import { declipEdit } from './declip.ts';
import { dehissEdit } from './dehiss.ts';
import { dehumEdit } from './dehum.ts';
import { SAMPLES_PER_PIECE } from './kind.ts';
import { voiceEdit } from './voice.ts';

const RATE = 16_000;
const speech = recording('speech').channels[0];
const words = speech.slice(RATE, 3 * RATE);
const made = (seconds, at) => Float32Array.from({ length: seconds * RATE }, (_, n) => at(n / RATE));
const sine = (hertz, t) => Math.sin(2 * Math.PI * hertz * t);

function repaired(samples, edit, sampleRate = RATE) {
  const { sound, remarks } = rendered({ sampleRate, channels: [samples] }, { rebuild: 'needed' }, [
    edit,
  ]);
  return {
    out: sound.channels[0],
    remarks,
    isUnchanged: sound.channels[0].every((x, n) => x === samples[n]),
  };
}

beforeAll(() => prepareEdits([voiceEdit()]));

describe('Declip', () => {
  test('finds unequal levels after a change of gain and a new rounding, and keeps the rest', () => {
    const clean = words.map((x) => 0.37 * x);
    const cut = clippedAt(clean, 0.08, -0.05);
    const stored = cut.map((x, n) => Math.round(32768 * x + uniform(1, n) - uniform(2, n)) / 32768);
    const { out } = repaired(stored, declipEdit());
    expect(snrDb(clean, out) - snrDb(clean, stored)).toBeGreaterThan(7);
    expect(stored.filter((x, n) => x < 0.0795 && x > -0.0495 && out[n] !== x)).toHaveLength(0);
  });

  test.each([
    ['speech', speech],
    ['a low sine at 16 bits', made(1, (t) => Math.round(16000 * sine(31, t)) / 32768)],
    ['a low sine at 8 bits', made(1, (t) => Math.round(100 * sine(31, t)) / 128)],
  ])('leaves %s alone, and says so', (_, samples) => {
    expect(repaired(samples, declipEdit())).toMatchObject({
      isUnchanged: true,
      remarks: [expect.stringMatching(/no clipping/)],
    });
  });

  test('says why it leaves a sound that is clipped throughout', () => {
    const square = made(0.5, (t) => (sine(110, t) < 0 ? -0.5 : 0.5));
    expect(repaired(square, declipEdit())).toMatchObject({
      isUnchanged: true,
      remarks: [expect.stringMatching(/nearly every/)],
    });
  });
});

describe('Dehum', () => {
  test.each([49.93, 60.2])('takes hum at %f Hz out of speech, over several pieces', (hertz) => {
    const long = new Float32Array(SAMPLES_PER_PIECE + 2 * RATE).map(
      (_, n) => speech[n % speech.length],
    );
    const { out } = repaired(withHum(long, RATE, hertz), dehumEdit());
    expect(snrDb(long, out)).toBeGreaterThan(32);
    const left = out
      .map((x, n) => x - long[n])
      .subarray(SAMPLES_PER_PIECE - 400, SAMPLES_PER_PIECE + 400);
    const steps = left.subarray(1).map((x, n) => Math.abs(x - left[n]));
    expect(steps[399]).toBeLessThan(Math.max(...steps.subarray(0, 390), ...steps.subarray(410)));
  });

  const partials = (hertz, t) =>
    0.2 * (sine(hertz, t) + sine(2 * hertz, t) / 2 + sine(3 * hertz, t) / 3);
  test.each([
    ['a steady G at 49 Hz', (t) => partials(49, t)],
    ['a steady B at 61.7 Hz', (t) => partials(61.7, t)],
    ['a steady note at 200 Hz', (t) => partials(200, t)],
    ['a note at 50 Hz that dies away', (t) => Math.exp(-t) * partials(50, t)],
    ['a note at 60 Hz that ends', (t) => (t > 0.5 && t < 3 ? partials(60, t) : 0)],
  ])('does not take %s for hum', (_, at) => {
    expect(repaired(withHiss(made(4, at), 60), dehumEdit()).isUnchanged).toBe(true);
  });
});

describe('Denoise with no profile', () => {
  test('gains 5.5 dB on speech in white noise', () => {
    const noisy = withHiss(speech);
    expect(snrDb(speech, repaired(noisy, dehissEdit()).out)).toBeGreaterThan(15.5);
  });

  test('leaves noise that is quieter and no more peaky, as musical noise would be', () => {
    const noise = made(2, (t) => uniform(3, Math.round(t * RATE)) - 0.5);
    const { out } = repaired(noise, dehissEdit());
    expect(energyDb(out) - energyDb(noise)).toBeLessThan(-17);
    expect(
      snrDb(
        out,
        noise.map((x) => 0.1 * x),
      ),
    ).toBeGreaterThan(10);
  });
});

describe('Denoise voice', () => {
  test.each([8000, 44_100])('at %i Hz keeps speech in time, and turns the noise down', (rate) => {
    const [clean] = soundIn(
      resampled(readerOf({ sampleRate: RATE, channels: [words] }), RATE / rate),
    ).channels;
    const padded = new Float32Array(clean.length + rate);
    padded.set(clean);
    const noisy = withHiss(padded, 5);
    const { out } = repaired(noisy, voiceEdit(), rate);
    expect(snrDb(padded, out)).toBeGreaterThan(7);
    expect(energyDb(out.subarray(-rate / 2)) - energyDb(noisy.subarray(-rate / 2))).toBeLessThan(
      -15,
    );
  });

  test('mixes the wet and the dry sound', () => {
    const noisy = withHiss(words.slice(0, 8000));
    const [wet, half] = [100, 50].map(
      (share) => repaired(noisy, { ...voiceEdit(), wet: share }).out,
    );
    expect(
      snrDb(
        half,
        wet.map((x, n) => (x + noisy[n]) / 2),
      ),
    ).toBeGreaterThan(100);
  });
});

describe.each([declipEdit, dehumEdit, dehissEdit, voiceEdit].map((make) => [make().kind, make]))(
  '%s',
  (_, make) => {
    test('changes no sample outside its span', () => {
      const damaged = clippedAt(withHum(words, RATE, 50, 5), 0.2);
      const property = fc.property(fc.integer({ min: 0, max: RATE }), (start) => {
        const { out, isUnchanged } = repaired(
          damaged,
          make({ startSeconds: start / RATE, endSeconds: start / RATE + 0.5 }),
        );
        expect(isUnchanged).toBe(false);
        expect(
          out.findIndex((x, n) => x !== damaged[n] && (n < start || n >= start + RATE / 2)),
        ).toBe(-1);
      });
      fc.assert(property, { seed: 1, numRuns: 2 });
    });

    test('gives finite samples for silence and for one sample', () => {
      for (const samples of [new Float32Array(RATE), Float32Array.of(0.5)]) {
        expect(repaired(samples, make()).out.every(Number.isFinite)).toBe(true);
      }
    });
  },
);
