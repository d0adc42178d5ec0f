import { InputError } from '../dsp/input-error.ts';
import { quoted } from './metadata/text.ts';
import { decodeTextFile } from './text.ts';

/** One line of an Audacity label file. A point has the same start and end. */
interface Label {
  startSeconds: number;
  endSeconds: number;
  label: string;
}

/** Audacity writes a decimal comma in some languages. */
const TIME = String.raw`(-?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)`;
const IS_TIME = new RegExp(`^${TIME}$`, 'i');
const WITH_SPACES = new RegExp(String.raw`^\s*${TIME}\s+${TIME}(?:\s+(.*))?$`, 'i');
/** A row that a spreadsheet has saved. Between commas, a time cannot have a decimal comma. */
const SPREADSHEET_ROWS = [
  String.raw`^ *"?${TIME}"? *; *"?${TIME}"? *(?:;(.*))?$`,
  String.raw`^"${TIME}"[\t,]"${TIME}"(?:[\t,](.*))?$`,
  String.raw`^ *(\d+(?:\.\d*)?) *, *(\d+(?:\.\d*)?) *,(?! *\d+ *(?:[,\t]|$)|\d+\s)(.*)$`,
].map((pattern) => new RegExp(pattern, 'i'));

/** The start, the end and the text as they are written. A line that is no label has fewer. */
function fieldsOf(line: string): (string | undefined)[] {
  const [first, ...others] = line.trimEnd().split('\t');
  const start = first.trim();
  if (IS_TIME.test(start)) {
    const [second = '', ...text] = others;
    const end = second.trim();
    if (IS_TIME.test(end)) return [start, end, text.join('\t')];
    // A point needs no end, but a mistyped end must not pass for the text.
    if (text.length === 0) return [start, start, second];
    return end === '' ? [start, start, text.join('\t')] : [];
  }
  for (const row of SPREADSHEET_ROWS) {
    const [, from, to, cell = ''] = row.exec(line.trimEnd()) ?? [];
    if (from) return [from, to, /^ *"(.*)"$/.exec(cell)?.[1].replaceAll('""', '"') ?? cell];
  }
  // Where a tab and a time follow, the space in "1 200,5" groups digits and parts no fields.
  if (others.length > 0 && /^\s*[\d.,][\d\s.,]*$/.test(others[0])) return [];
  return WITH_SPACES.exec(line)?.slice(1) ?? [];
}

/**
 * Reads Audacity's labels: a start, an end and a text on each line, with tabs between them.
 * Spaces, semicolons or commas may stand for the tabs.
 */
export function readLabels(bytes: Uint8Array): { labels: Label[]; warnings: string[] } {
  const labels: Label[] = [];
  let bands = 0;
  decodeTextFile(bytes)
    .split(/\r\n|[\r\n]/)
    .forEach((line, index) => {
      if (line.trim() === '') return;
      // A line that starts with a backslash gives the frequencies of the label before it.
      if (/^\s*\\\s/.test(line)) return void bands++;
      const [start, end, label = ''] = fieldsOf(line);
      const [startSeconds, endSeconds] = [start, end].map((time) =>
        Number(time?.replace(',', '.')),
      );
      if (!(startSeconds >= 0 && endSeconds >= startSeconds && endSeconds < Infinity)) {
        throw new InputError(
          `Line ${index + 1} is no label: ${quoted(line.replaceAll('\t', ' '))}. It needs a start and a later end in seconds, such as 1200.5, then the text, with tabs between them.`,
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
