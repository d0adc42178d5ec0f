import { spawn } from 'node:child_process';
import { InputError } from '../dsp/input-error.ts';
import type { BlockLayout } from '../formats/audio/block-reader.ts';
import { listChunks } from '../formats/audio/chunks.ts';
import { exceedsFloat32 } from '../formats/audio/depth.ts';
import { damaged } from '../formats/audio/faults.ts';
import type { SoundCollector } from '../formats/audio/sound-collector.ts';
import { spanToKeep, type ContainerSpan } from '../formats/audio/stated-span.ts';
import { readWavFormat, readWavHeader } from '../formats/audio/wav-header.ts';
import { byteSourceOf } from '../formats/byte-source.ts';
import type { MetadataCollector } from '../formats/metadata/collector.ts';
import { QUIET, type Probe } from './ffmpeg-probe.ts';

/** Enough of ffmpeg's output to hold the WAV header. */
const HEAD_BYTES = 4096;
const MOST_LOG_LETTERS = 2 ** 16;

/** Has the ffmpeg on PATH decode the first sound track, at its own rate and with every channel. */
export async function decodeWithFfmpeg(
  { input, depth, seconds, warnings }: Probe,
  stated: ContainerSpan | null,
  sound: SoundCollector,
  found: MetadataCollector,
): Promise<void> {
  const isFine = depth !== undefined && exceedsFloat32(depth);
  const output = `-map 0:a:0 -map_metadata -1 -map_chapters -1 -c:a pcm_f${isFine ? 64 : 32}le -f wav pipe:1`;
  // Releases of ffmpeg differ in whether they take a CAF file's delay off. This makes them all leave it.
  const keepsDelay = stated !== null && found.format === 'CAF';
  const flags = keepsDelay ? ['-flags2', '+skip_manual'] : [];
  const child = spawn('ffmpeg', [...QUIET, ...flags, ...input, ...output.split(' ')], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = new Promise<number | null | Error>((resolve) => {
    child.on('error', resolve).on('close', resolve);
  });
  let log = '';
  child.stderr.on('data', (text) => {
    if (log.length < MOST_LOG_LETTERS) log += text;
  });

  let waiting = Buffer.alloc(0);
  let layout: BlockLayout | undefined;
  let toSkip = 0;
  function takeWaiting(): BlockLayout {
    if (!layout) {
      const head = byteSourceOf(waiting);
      layout = readWavHeader(head);
      found.channelMask = readWavFormat(head, listChunks(head)).channelMask;
      sound.begin({ ...layout, depth });
      sound.expect(Math.floor(seconds * layout.sampleRate));
      if (keepsDelay) toSkip = Math.round((stated.delay * layout.sampleRate) / stated.clockRate);
      waiting = waiting.subarray(layout.dataOffset);
    }
    const { codec, channelCount } = layout;
    const count = codec.framesIn(waiting.length);
    const channels = Array.from(
      { length: channelCount },
      () => new (isFine ? Float64Array : Float32Array)(count),
    );
    codec.decode(waiting, channels);
    sound.add(channels.map((samples) => samples.subarray(toSkip)));
    toSkip = Math.max(toSkip - count, 0);
    waiting = waiting.subarray(count * codec.bytesPerBlock);
    return layout;
  }
  try {
    for await (const piece of child.stdout) {
      waiting = Buffer.concat([waiting, piece]);
      if (waiting.length >= HEAD_BYTES) takeWaiting();
    }
  } catch (thrown) {
    child.kill('SIGKILL');
    throw thrown;
  }

  const outcome = await ended;
  if (outcome instanceof Error) throw new InputError(`ffmpeg could not be run: ${outcome.message}`);
  if (!layout && waiting.length === 0)
    throw damaged(found.format, 'ffmpeg cannot decode its sound');
  const { sampleRate } = takeWaiting();
  // ffmpeg takes the delay off, but most releases leave the padding on.
  if (stated) sound.shortenTo(spanToKeep({ ...stated, delay: 0 }, sampleRate, sound.length).length);

  for (const warning of warnings) sound.warnings.add(warning);
  if (outcome !== 0 || log.includes('[error]')) {
    sound.warnings.add('The file is damaged or ends early, so some sound may be missing.');
  }
  if (/frame changed from|Reconfiguring filter graph/.test(log)) {
    sound.warnings.add(
      'The rate or the channels change part-way, and ffmpeg converted the rest to those of the start.',
    );
  }
}
