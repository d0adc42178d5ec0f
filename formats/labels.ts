import { InputError } from '../dsp/input-error.ts';

/** One line of an Audacity label file. A point has the same start and end. */
export interface Label {
  startSeconds: number;
  endSeconds: number;
  label: string;
}

/** Browsers and Node both have it, but this folder is compiled without the types of either. */
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** UTF-8, UTF-16 with a byte order mark, or else the Windows code page. */
function decodeText(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xfffe || mark === 0xfeff) {
    return new TextDecoder(mark === 0xfffe ? 'utf-16le' : 'utf-16be').decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Audacity writes a decimal comma in some languages. */
const TIME = String.raw`(-?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)`;
const WITH_TABS = new RegExp(String.raw`^ *${TIME} *(?:\t *${TIME} *)?(?:\t(.*))?$`, 'i');
const WITH_SPACES = new RegExp(String.raw`^\s*${TIME}\s+${TIME}(?:\s+(.*))?$`, 'i');

/** Reads Audacity's labels: a start, an end and a text on each line, with tabs between them. */
export function readLabels(bytes: Uint8Array): { labels: Label[]; warnings: string[] } {
  const labels: Label[] = [];
  let bands = 0;
  decodeText(bytes)
    .split(/\r\n|[\r\n]/)
    .forEach((line, index) => {
      if (line.trim() === '') return;
      // A line that starts with a backslash gives the frequencies of the label before it.
      if (/^\s*\\\s/.test(line)) return void bands++;
      const [, start, end = start, label = ''] =
        WITH_TABS.exec(line) ?? WITH_SPACES.exec(line) ?? [];
      const [startSeconds, endSeconds] = [start, end].map((time) =>
        Number(time?.replace(',', '.')),
      );
      if (!(startSeconds >= 0 && endSeconds >= startSeconds && endSeconds < Infinity)) {
        throw new InputError(
          `Line ${index + 1} is no label. It needs a start and a later end in seconds, then the text, with tabs between them.`,
        );
      }
      labels.push({ startSeconds, endSeconds, label: label.trimEnd() });
    });
  if (labels.length === 0) throw new InputError('It holds no labels.');
  const warnings =
    bands > 0
      ? [`Markers have no frequencies, so those of ${bands} of the labels were left out.`]
      : [];
  return { labels, warnings };
}

/** A tab or a line break in a text would start another field, and becomes a space. */
export function labelsText(labels: readonly Label[]): string {
  const line = ({ startSeconds, endSeconds, label }: Label): string =>
    `${startSeconds.toFixed(6)}\t${endSeconds.toFixed(6)}\t${label.replace(/[\t\r\n]+/g, ' ')}\n`;
  return labels.map(line).join('');
}
