import { listChunks } from '../../formats/audio/chunks.ts';
import { mpegFrames } from '../../formats/audio/mpeg-frames.ts';
import { oggCodecOf } from '../../formats/audio/ogg-codecs.ts';
import { pagesOf, readOggLinks } from '../../formats/audio/ogg-streams.ts';
import { recognise } from '../../formats/audio/sound-formats.ts';
import { readWavFormat } from '../../formats/audio/wav-header.ts';
import { buffered, byteSourceOf, type ByteSource } from '../../formats/byte-source.ts';

interface StatedFormat {
  sampleRate: number;
  channelCount: number;
}

/**
 * What the start of a file says, where the container is one of our own but its codec is not, or
 * WebAssembly is turned off. Null if it is unknown or cut short.
 */
export function readStatedFormat(head: Uint8Array): StatedFormat | null {
  try {
    const { format, content } = recognise(byteSourceOf(head));
    if (format?.name === 'WAV') return readWavFormat(content, listChunks(content));
    if (format?.name === 'Ogg') return oggFormat(buffered(content));
    const [frame = null] = format?.name === 'MP3' ? mpegFrames(content.read(0, content.size)) : [];
    return frame;
  } catch {
    return null; // The decoder has the last word.
  }
}

function oggFormat(file: ByteSource): StatedFormat {
  const pages = [...pagesOf(file, readOggLinks(file).links[0][0])];
  return oggCodecOf(pages.flatMap(({ packets }) => packets));
}
