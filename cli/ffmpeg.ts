import { spawn } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { byteSourceOf } from '../formats/byte-source.ts';
import type { Allocate, DecodedSound } from '../formats/audio/decoded-sound.ts';
import { damaged } from '../formats/audio/faults.ts';
import { checkSize } from '../formats/size-limit.ts';
import type { SoundFormat } from '../formats/audio/sound-formats.ts';
import { readWavHeader } from '../formats/audio/wav-header.ts';
import { decodeWav } from '../formats/audio/wav-reader.ts';
import { InputError } from '../dsp/input-error.ts';

/** Enough of ffmpeg's output to hold the WAV header. */
const HEAD_BYTES = 4096;
const MOST_LOG_LETTERS = 2 ** 16;

/** Has the ffmpeg on PATH decode the first sound track, at its own rate and with every channel. */
export async function decodeWithFfmpeg(
  path: string,
  { name, demuxer }: SoundFormat,
  allocate: Allocate,
): Promise<DecodedSound> {
  // With the container named and no protocol but files, nothing in the file can lead elsewhere.
  const input = ['-protocol_whitelist', 'file', '-f', demuxer, '-i', `file:${realpathSync(path)}`];
  const output = '-map 0:a:0 -map_metadata -1 -c:a pcm_f32le -f wav pipe:1'.split(' ');
  const quiet = '-nostdin -hide_banner -nostats -loglevel level+info'.split(' ');
  const child = spawn('ffmpeg', [...quiet, ...input, ...output], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = new Promise<number | null | Error>((resolve) => {
    child.on('error', resolve).on('close', resolve);
  });
  let log = '';
  child.stderr.on('data', (text) => {
    if (log.length < MOST_LOG_LETTERS) log += text;
  });

  const pieces: Buffer[] = [];
  let size = 0;
  let header;
  try {
    for await (const piece of child.stdout) {
      pieces.push(piece);
      size += piece.length;
      if (size < HEAD_BYTES) continue;
      header ??= readWavHeader(byteSourceOf(Buffer.concat(pieces)));
      const stated = Math.floor(statedSeconds(log) * header.sampleRate);
      checkSize({ ...header, length: Math.max(stated, header.codec.framesIn(size)) });
    }
  } catch (thrown) {
    child.kill('SIGKILL');
    throw thrown;
  }

  const outcome = await ended;
  if (outcome instanceof Error) {
    throw new InputError(
      `This ${name} file needs ffmpeg, which could not be run. ` +
        'Install it on PATH, or save the file as WAV or FLAC.',
    );
  }
  if (size === 0) throw damaged(name, 'ffmpeg finds no sound in it');
  // The depth of ffmpeg's output says nothing of the file's.
  const { sound, warnings } = decodeWav(byteSourceOf(Buffer.concat(pieces.splice(0))), allocate);
  if (outcome !== 0 || log.includes('[error]')) {
    warnings.push('The file is damaged or ends early, so some sound may be missing.');
  }
  return { sound, warnings };
}

/** The duration that ffmpeg reports before it decodes, or 0 if it has none or only a guess. */
function statedSeconds(log: string): number {
  const clock = /\[info\] +Duration: ([\d:.]+)/.exec(log)?.[1];
  if (!clock || log.includes('Estimating duration')) return 0;
  return clock.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0);
}
