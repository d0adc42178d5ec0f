import type { SoundShape } from '../../dsp/sound.ts';
import { bigEndian, joinBytes, latin1 } from '../byte-source.ts';
import type { Carried, Cue } from './metadata.ts';
import { groupTags, id3FrameFor, usualName } from './tag-names.ts';
import { fromBase64, utf8 } from './text.ts';

const UTF_8 = Uint8Array.of(3);
const UNKNOWN_LANGUAGE = latin1('XXX');
/** A table of contents counts its entries in one byte. */
const MOST_LISTED_CHAPTERS = 255;
const TOP_LEVEL_AND_ORDERED = 3;

function syncSafe(size: number): Uint8Array {
  return Uint8Array.from([21, 14, 7, 0], (shift) => (size >> shift) & 127);
}

function frame(id: string, ...parts: Uint8Array[]): Uint8Array {
  const body = joinBytes(parts);
  return joinBytes([latin1(id), syncSafe(body.length), new Uint8Array(2), body]);
}

function textFrame(name: string, values: string[]): Uint8Array {
  const id = id3FrameFor(name);
  if (id) return frame(id, UTF_8, utf8(values.join('\0')));
  const [field, ...description] = name.split(':');
  const spoken = new Map([
    ['COMMENT', 'COMM'],
    ['LYRICS', 'USLT'],
  ]).get(usualName(field));
  if (!spoken) return frame('TXXX', UTF_8, utf8([name, ...values].join('\0')));
  return frame(
    spoken,
    UTF_8,
    UNKNOWN_LANGUAGE,
    utf8(`${description.join(':')}\0${values.join('\n')}`),
  );
}

/** A point becomes a chapter that runs to the next one. */
function chapterFrames(cues: Cue[], { sampleRate, length }: SoundShape): Uint8Array[] {
  if (cues.length === 0) return [];
  const ids = cues.map((_, index) => latin1(`ch${index}\0`));
  const listed = ids.slice(0, MOST_LISTED_CHAPTERS);
  const chapters = cues.map(({ start, end, name }, index) => {
    const times = [start, end ?? cues[index + 1]?.start ?? length].map((at) =>
      Math.round((1000 * at) / sampleRate),
    );
    const title = name ? [frame('TIT2', UTF_8, utf8(name))] : [];
    return frame('CHAP', ids[index], bigEndian(4, ...times, 2 ** 32 - 1, 2 ** 32 - 1), ...title);
  });
  return [
    frame('CTOC', latin1('toc\0'), Uint8Array.of(TOP_LEVEL_AND_ORDERED, listed.length), ...listed),
    ...chapters,
  ];
}

/** An ID3v2.4 tag of the tags, pictures, cues and ID3 frames. It is empty if there are none. */
export function id3Tag(
  { tags, pictures = [], cues = [], chunks = [] }: Carried,
  shape: SoundShape,
): Uint8Array {
  const body = joinBytes([
    ...groupTags(tags).map(({ name, values }) => textFrame(name, values)),
    ...chunks
      .filter(({ family }) => family === 'ID3')
      .map(({ id, data }) => frame(id, fromBase64(data))),
    ...chapterFrames(cues, shape),
    ...pictures.map(({ role, mimeType, description, data }) =>
      frame(
        'APIC',
        UTF_8,
        utf8(`${mimeType}\0`),
        Uint8Array.of(role),
        utf8(`${description}\0`),
        fromBase64(data),
      ),
    ),
  ]);
  return body.length === 0 ? body : joinBytes([latin1('ID3\x04\0\0'), syncSafe(body.length), body]);
}
