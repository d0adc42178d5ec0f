import { spawnSync } from 'node:child_process';
import type { SampleDepth } from '../formats/audio/depth.ts';
import { trackLeftOut, VIDEO_LEFT_OUT } from '../formats/audio/faults.ts';
import type { MetadataCollector } from '../formats/metadata/collector.ts';
import { readFfmetadata } from '../formats/metadata/ffmetadata.ts';

export const QUIET = '-nostdin -hide_banner -nostats -loglevel level+info'.split(' ');

const MOST_OUTPUT_BYTES = 2 ** 25;
/** These name other files or addresses, which opening a sound must never read. */
const PLAYLISTS =
  /hls|dash|concat|imf|avisynth|vapoursynth|image2|lavfi|rtsp|rtp|sdp|sap|vobsub|dvdvideo/;
const LOSSLESS = /^(pcm_|flac|alac|wavpack|ape|tta|tak|shorten|mlp|truehd|wmalossless|mp4als|ralf)/;
const FRONT_COVER = 3;

export interface Probe {
  /** What to put before the options of an output. */
  input: string[];
  hasSound: boolean;
  /** Of a lossless codec. */
  depth?: SampleDepth;
  /** The duration that the file states, or 0 if there is none or only a guess. */
  seconds: number;
  warnings: string[];
}

function run(args: string[]): { stdout: Buffer; log: string } | null {
  const { stdout, stderr } = spawnSync('ffmpeg', [...QUIET, ...args], {
    maxBuffer: MOST_OUTPUT_BYTES,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return stdout ? { stdout, log: stderr.toString() } : null;
}

function containerOptions(demuxer: string | undefined): string[] {
  if (demuxer) return ['-f', demuxer];
  const names =
    run(['-demuxers'])
      ?.stdout.toString()
      .matchAll(/^ D[E ]? +(\S+)/gm) ?? [];
  return [
    '-format_whitelist',
    [...names]
      .map(([, name]) => name)
      .filter((name) => !PLAYLISTS.test(name))
      .join(','),
  ];
}

/** Asks ffmpeg what a file holds, and gives its tags, chapters and cover to `found`. Null if it cannot be run. */
export function probeWithFfmpeg(
  path: string,
  demuxer: string | undefined,
  found: MetadataCollector,
): Probe | null {
  const input = ['-protocol_whitelist', 'file', ...containerOptions(demuxer), '-i', `file:${path}`];
  const answer = run([...input, '-f', 'ffmetadata', 'pipe:1']);
  if (!answer) return null;
  const { log } = answer;
  const streams = [
    ...log.matchAll(
      /^(?:\[info\])? +Stream #0:(\d+)(?:\[\w+\])?(?:\((\w+)\))?: (\w+): ((\w+).*)$/gm,
    ),
  ].map(([, index, language, kind, description, codec]) => ({
    index,
    language,
    kind,
    description,
    codec,
  }));
  const [first, ...others] = streams.filter(({ kind }) => kind === 'Audio');
  const warnings = others.map(({ codec, language }, index) =>
    trackLeftOut(index + 2, [codec, language !== 'und' && language]),
  );
  for (const { index, kind, codec, description } of streams) {
    if (kind === 'Subtitle') found.lose('the subtitles');
    if (kind !== 'Video') continue;
    const picture =
      description.includes('(attached pic)') &&
      run([...input, '-map', `0:${index}`, '-c', 'copy', '-f', 'image2pipe', 'pipe:1']);
    if (!picture) warnings.push(VIDEO_LEFT_OUT);
    else
      found.picture(
        { role: FRONT_COVER, mimeType: `image/${codec.replace('mjpeg', 'jpeg')}`, description: '' },
        picture.stdout,
      );
  }
  if (!demuxer && log.includes('misdetection possible')) {
    warnings.push('ffmpeg had to guess the format of the file, so check the sound.');
  }
  if (found.format === 'audio') found.format = /Input #0, (\w+)/.exec(log)?.[1] ?? 'audio';
  readFfmetadata(answer.stdout.toString(), found);

  const clock = log.includes('Estimating duration')
    ? ''
    : (/^\[info\] +Duration: ([\d:.]+)/m.exec(log)?.[1] ?? '');
  const seconds = clock.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return {
    input,
    hasSound: Boolean(first),
    depth: first && depthOf(first.description),
    seconds,
    warnings,
  };
}

function depthOf(description: string): SampleDepth | undefined {
  const [, kind, bits] = /, (u8|s16|s32|flt|dbl)p?\b(?: \((\d+) bit\))?/.exec(description) ?? [];
  if (!LOSSLESS.test(description)) return undefined;
  const depths: Record<string, SampleDepth> = {
    u8: '8',
    s16: '16',
    s32: Number(bits) <= 24 ? '24' : '32',
    flt: '32f',
    dbl: '64f',
  };
  return depths[kind];
}
