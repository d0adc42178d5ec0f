import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { decodeSound } from '../../formats/audio/sound-formats.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { byteSourceOf } from '../../formats/byte-source.ts';
import { encoded, matchDb, sweeps } from '../../formats/testing/carried.ts';
import { converted, hasFfmpeg } from '../../formats/testing/ffmpeg.ts';
import { fixture, fixturePath } from '../../formats/testing/format-fixtures.ts';
import { install, type Installation } from '../testing/installation.ts';

let installation: Installation;
beforeAll(async () => void (installation = await install()), 60_000);
afterAll(() => installation.remove());

const field = (name: string) => fixture(`field/${name}`);
const CLEAN = readWav(field('clean.wav')).sound.channels;

/** Repairs from standard input to standard output, unless the flags say otherwise. */
function piped(input: Uint8Array, flags: string[] = [], name = '-', env = process.env) {
  const args = [installation.command, 'repair', name, '-o', '-', ...flags];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    input,
    env,
    cwd: installation.folder,
  });
  return { stdout, stderr: stderr.toString(), status };
}

test('a file passes through a pipe whole, with the report on standard error', () => {
  const { stdout, stderr } = piped(field('metadata.wav'), ['--json']);
  expect(stdout.equals(field('metadata.wav'))).toBe(true);
  expect(JSON.parse(stderr)).toMatchObject({ samples: 22050 });
});

test('headerless PCM is refused until its layout is given, and can be resampled', async () => {
  const bare = field('clean.wav').subarray(44);
  expect(piped(bare)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^[^\n]*--raw[^\n]*\n$/),
  });
  const flags = '--raw s16le --rate 44100 --channels 1 --resample 16000 --format flac --json';
  const { stdout, stderr } = piped(bare, flags.split(' '));
  expect(JSON.parse(stderr)).toMatchObject({ sampleRate: 16000, samples: 8000 });
  expect((await decodeSound(byteSourceOf(stdout))).metadata).toEqual({
    format: 'FLAC',
    depth: '16',
  });
});

test('loudness leaves out the LFE of a 2.1 file', async () => {
  const loud = sweeps(48000, 3, 24000);
  const quiet = { ...loud, channels: [...loud.channels.slice(0, 2), new Float32Array(24000)] };
  const lefts = [];
  for (const sound of [loud, quiet]) {
    const { bytes } = await encoded(sound, { container: 'wav', bits: '32f' }, { channelMask: 0xb });
    lefts.push(readWav(piped(bytes, ['--loudness=-23']).stdout).sound.channels[0]);
  }
  expect(matchDb([lefts[0]], [lefts[1]])).toBe(Infinity);
});

test.each([
  ['other.wv', 'WavPack'],
  ['other.wma', 'Windows Media Audio'],
])('without ffmpeg, %s is named as %s', (name, format) => {
  const { stderr, stdout } = piped(field(name), [], '-', { PATH: fixturePath('field') });
  expect(stderr).toMatch(new RegExp(`${format}.*needs ffmpeg`));
  expect(stdout).toHaveLength(0);
});

describe.runIf(hasFfmpeg)('with ffmpeg', () => {
  test('WavPack opens exactly, at its own depth', () => {
    expect(
      piped(field('other.wv')).stdout.subarray(-44100).equals(field('clean.wav').subarray(44)),
    ).toBe(true);
  });

  test('an M4A file has the length of its edit list', () => {
    const { channels } = readWav(piped(field('padded.m4a')).stdout).sound;
    expect(channels[0]).toHaveLength(22050);
    expect(matchDb(CLEAN, channels)).toBeGreaterThan(20);
  });

  test('ADTS opens from a pipe as it does by name', () => {
    const byName = piped(new Uint8Array(), [], fixturePath('field/piped.aac'));
    expect(byName.status).toBe(0);
    expect(piped(field('piped.aac')).stdout.equals(byName.stdout)).toBe(true);
  });

  test('a film opens with its title, and its video and second track are reported', async () => {
    const options =
      '-f lavfi -i color=s=16x16:d=0.5 -map 1 -map 0 -map 0 -c:v ffv1 -c:a flac -metadata title=A=b -metadata:s:a:1 language=fra -f matroska';
    const { stdout, stderr } = piped(converted(field('clean.wav'), options));
    const { sound, metadata } = await decodeSound(byteSourceOf(stdout));
    expect(matchDb(CLEAN, sound.channels)).toBe(Infinity);
    expect(metadata?.tags).toEqual([{ name: 'TITLE', value: 'A=b' }]);
    expect(stderr).toMatch(/Track 2 \(flac, fra\)[^]*video/);
  });

  test('a format with no row of its own opens, but a playlist is not followed', () => {
    expect(piped(converted(field('clean.wav'), '-c:a pcm_s32le -f sox')).status).toBe(0);
    writeFileSync(join(installation.folder, 'other.wav'), field('clean.wav'));
    writeFileSync(join(installation.folder, 'list'), 'ffconcat version 1.0\nfile other.wav\n');
    expect(installation.run(['repair', 'list', '-o', 'out.wav']).stderr).toContain('not audio');
    expect(existsSync(join(installation.folder, 'out.wav'))).toBe(false);
  });
});
