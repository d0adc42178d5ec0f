import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { loudnessEdit } from '../document/edits/waveform/loudness.ts';
import { applied } from '../document/testing/apply-edits.ts';
import { uniform } from '../dsp/random.ts';
import type { Sound } from '../dsp/sound.ts';
import { readSoundFile } from './read-sound.ts';

const hasFfmpeg = spawnSync('ffmpeg', ['-version']).status === 0;

function meter({ sampleRate, channels }: Sound) {
  const count = channels.length;
  const frames = new Float32Array(count * channels[0].length).map(
    (_, index) => channels[index % count][Math.floor(index / count)],
  );
  const input = `-nostats -f f32le -ar ${sampleRate} -ac ${count} -i -`;
  const { stderr } = spawnSync('ffmpeg', `${input} -af ebur128=peak=true -f null -`.split(' '), {
    input: new Uint8Array(frames.buffer),
    encoding: 'utf8',
  });
  const summary = stderr.slice(stderr.lastIndexOf('Summary:'));
  const figure = (name: string) => Number(new RegExp(`${name}: +(\\S+)`).exec(summary)?.[1]);
  return { lufs: figure('I'), truePeakDb: figure('Peak') };
}

/**
 * Bass, a middle tone and noise, different in each channel, with a quiet passage. It opens with a
 * pause, because at 11025 Hz ffmpeg leaves out the first gating block.
 */
function programme(sampleRate: number, channelCount: number): Sound {
  const channels = Array.from({ length: channelCount }, (_, channel) =>
    new Float32Array(4 * sampleRate).map((_, n) => {
      const seconds = n / sampleRate;
      const sine = (hertz: number) => Math.sin(2 * Math.PI * hertz * seconds);
      const level = [0, 0.2, 0.01, 0.1][Math.floor(seconds)] / (1 + (channel % 3));
      return level * (sine(60) + sine(700 * (channel + 1)) + uniform(channel, n) - 0.5);
    }),
  );
  return { sampleRate, channels };
}

describe.skipIf(!hasFfmpeg)('by ffmpeg’s ebur128 meter', () => {
  test.each([
    [8000, 1],
    [11025, 1],
    [16000, 2],
    [44100, 2],
    [48000, 6],
    [96000, 1],
  ])('the loudness is within 0.1 LU at %i Hz in %i channels', (sampleRate, channelCount) => {
    const { lufs } = meter(applied(programme(sampleRate, channelCount), loudnessEdit(-23)));
    expect(Math.abs(lufs + 23)).toBeLessThan(0.11);
  });

  test.each(['speech', 'tabla'])('%s reaches its target, or stops at the ceiling', async (name) => {
    const { sound } = await readSoundFile(`public/samples/${name}.wav`);
    expect(Math.abs(meter(applied(sound, loudnessEdit(-30))).lufs + 30)).toBeLessThan(0.11);
    expect(Math.abs(meter(applied(sound, loudnessEdit(-5, -2))).truePeakDb + 2)).toBeLessThan(0.11);
  });
});
