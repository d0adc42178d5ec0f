import { appendFileSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startsLikeProject } from '../document/project/signature.ts';
import { InputError } from '../dsp/input-error.ts';
import type { DecodedSound, DecodeOptions } from '../formats/audio/decoded-sound.ts';
import { damaged, ForeignEncodingError } from '../formats/audio/faults.ts';
import { HEADERLESS_NAME } from '../formats/audio/headerless.ts';
import { SoundCollector } from '../formats/audio/sound-collector.ts';
import {
  decodeSound,
  mayBeHeaderless,
  recognise,
  withMetadata,
} from '../formats/audio/sound-formats.ts';
import { readContainerSpan } from '../formats/audio/stated-span.ts';
import type { ByteSource } from '../formats/byte-source.ts';
import { MetadataCollector } from '../formats/metadata/collector.ts';
import { allocateShared } from './disk-sound.ts';
import { probeWithFfmpeg } from './ffmpeg-probe.ts';
import { decodeWithFfmpeg } from './ffmpeg.ts';
import { withFile } from './read-file.ts';

const BYTES_PER_COPY = 2 ** 20;
const RAW_FLAGS = '--raw ENCODING --rate HZ --channels N';

/** Decodes into memory that threads share, unless the options send a long sound to disk. */
export function readSoundFile(path: string, options?: DecodeOptions): Promise<DecodedSound> {
  return withFile(path, async (file, isOnDisk) => {
    const found = new MetadataCollector();
    try {
      return await decodeSound(file, allocateShared, options, found);
    } catch (refusal) {
      if (!(refusal instanceof ForeignEncodingError)) throw refusal;
      if (startsLikeProject(file.read(0, 4))) {
        throw new InputError(
          'It is a project or another zip archive. To get the sound of a project, use phasebrush render.',
        );
      }
      // ffmpeg would assume a rate for some of these endings.
      if (HEADERLESS_NAME.test(path) && mayBeHeaderless(file)) {
        throw new InputError(`It seems to be headerless PCM. Give its layout with ${RAW_FLAGS}.`);
      }
      const decode = (name: string): Promise<DecodedSound> =>
        decodeForeign(name, file, refusal, found, options);
      return isOnDisk ? decode(realpathSync(path)) : withNamedCopy(file, decode);
    }
  });
}

async function decodeForeign(
  path: string,
  file: ByteSource,
  refusal: Error,
  found: MetadataCollector,
  options?: DecodeOptions,
): Promise<DecodedSound> {
  const { format } = recognise(file);
  const probe = probeWithFfmpeg(path, format?.demuxer, found);
  if (!format && !probe?.hasSound) {
    const others = probe ? '' : ' With ffmpeg on PATH, most others open too.';
    throw new InputError(`${refusal.message}${others} For headerless PCM, give ${RAW_FLAGS}.`);
  }
  if (!probe) {
    const encoding = /\(.*\)/.exec(format?.decode ? refusal.message : '')?.[0];
    throw new InputError(
      `This ${found.format} file${encoding ? ` ${encoding}` : ''} needs ffmpeg, which could not be run. ` +
        'Install it on PATH, or save the file as WAV or FLAC.',
    );
  }
  if (!probe.hasSound) throw damaged(found.format, 'ffmpeg finds no sound in it');
  const sound = new SoundCollector(allocateShared, options);
  await decodeWithFfmpeg(probe, readContainerSpan(file), sound, found);
  return withMetadata(sound.finish(), found);
}

/** ffmpeg has to go back and forth in many formats, so what came through a pipe gets a name. */
async function withNamedCopy<T>(file: ByteSource, use: (path: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'phasebrush-'));
  try {
    const path = join(folder, 'input');
    for (let at = 0; at < file.size; at += BYTES_PER_COPY)
      appendFileSync(path, file.read(at, BYTES_PER_COPY));
    return await use(path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
