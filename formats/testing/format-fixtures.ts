import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readWav, type DecodedSound } from '../audio/wav-reader.ts';
import type { Sound } from '../../dsp/sound.ts';

interface Expectation {
  file: string;
  sampleRate: number;
  channelCount: number;
  length: number;
  result: string;
}

export function fixturePath(file: string): string {
  return fileURLToPath(new URL(`../audio/fixtures/${file}`, import.meta.url));
}

export function fixture(file: string): Buffer {
  return readFileSync(fixturePath(file));
}

export const EXPECTATIONS: Expectation[] = fixture('expected.tsv')
  .toString()
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [file, rate, channels, length, result] = line.split('\t');
    return { file, sampleRate: +rate, channelCount: +channels, length: +length, result };
  });

const CLEAN = readWav(fixture('clean.wav')).sound;

/** How far below clean.wav a sound's difference from it lies, over the time that both last. */
export function likenessDb({ sampleRate, channels }: Sound): number {
  let [signal, error] = [0, 0];
  for (const [channel, clean] of CLEAN.channels.entries()) {
    for (const [i, sample] of clean.entries()) {
      const other = channels[channel][Math.round((i * sampleRate) / CLEAN.sampleRate)] ?? sample;
      signal += sample ** 2;
      error += (sample - other) ** 2;
    }
  }
  return 10 * Math.log10(signal / error);
}

/** The ways in which a decoded file differs from its row of expected.tsv. */
export function departuresFrom(expected: Expectation, { sound, warnings }: DecodedSound): string[] {
  const { result } = expected;
  const extra = sound.channels[0].length - expected.length;
  const checks = {
    rate: sound.sampleRate === expected.sampleRate,
    channels: sound.channels.length === expected.channelCount,
    length: extra >= 0 && extra <= (result.includes('padding') ? 2048 : 0),
    exactness: !result.includes('exactly') || likenessDb(sound) === Infinity,
    alignment: !result.includes('aligned') || likenessDb(sound) > 15,
    finiteness: sound.channels.every((samples) => samples.every(Number.isFinite)),
    warnings: warnings.length === (result.includes('warning') ? 1 : 0),
  };
  return Object.entries(checks).flatMap(([name, holds]) => (holds ? [] : name));
}
