/** Reads webMUSHRA's YAML into typed pages. Every value is text at first, so "01" stays "01". */
import * as v from 'valibot';
import { parseDocument, type Document } from 'yaml';
import { InputError } from '../../../dsp/input-error.ts';

/** A line such as `content: Note: listen`, which webMUSHRA takes and YAML does not. */
const FREE_TEXT =
  /^([ \t]*(?:- +)?)(content|popupContent|name|label|testname): +([^\s"'|>&*].*)$/gm;
/** Text copied from a web page has them where YAML needs a space, and they look the same. */
const NO_BREAK_SPACE = /^[ -]*(?:\w+:)?\u00a0/m;
const NOTHING = /^(~|null|)$/i;

/** A key that is left empty counts as absent. */
function maybe<Output>(
  schema: v.GenericSchema<never, Output> | v.GenericSchema<unknown, Output>,
): v.GenericSchema<unknown, Output | undefined> {
  const emptied = v.transform((value: unknown) =>
    value === null || (typeof value === 'string' && NOTHING.test(value)) ? undefined : value,
  );
  const optional = v.optional(schema as v.GenericSchema<unknown, Output>);
  return v.optional(v.pipe(v.unknown(), emptied, optional));
}

const text = v.pipe(v.string('text is expected'), v.trim());
const flag = maybe<boolean>(
  v.pipe(
    text,
    v.regex(/^(true|false|yes|no|on|off)$/i, 'true or false is expected'),
    v.transform((word) => /^(true|yes|on)$/i.test(word)),
  ),
);
const number = maybe<number>(v.pipe(text, v.transform(Number), v.number('a number is expected')));
const words = maybe<string>(text);
const scale = v.pipe(
  v.array(v.object({ value: text, label: words, img: words })),
  v.minLength(1, 'it is empty'),
);
const stimuli = v.pipe(
  v.record(v.string(), text, 'a map of names to files is expected'),
  v.minEntries(1, 'it is empty'),
);
const question = v.object({
  type: v.picklist(['text', 'long_text', 'number', 'likert']),
  name: text,
  label: words,
  optional: flag,
  min: number,
  max: number,
  response: maybe<v.InferOutput<typeof scale>>(scale),
});

const common = { id: words, name: words, content: words };
const trial = { ...common, stimuli, enableLooping: flag, randomize: flag };
const anchored = { ...trial, reference: text, createAnchor35: flag, createAnchor70: flag };
const likert = {
  ...trial,
  reference: words,
  mustRate: flag,
  mustPlayback: words,
  maxStimuli: number,
  response: v.union([scale, v.pipe(v.array(scale), v.minLength(1))], 'a scale is expected'),
};
const PAGES = [
  v.object({ type: v.literal('generic'), ...common }),
  v.object({ type: v.literal('consent'), ...common, mustConsent: flag }),
  v.object({ type: v.literal('volume'), ...common, stimulus: text, defaultVolume: number }),
  v.object({ type: v.literal('mushra'), ...anchored, strict: flag, showConditionNames: flag }),
  v.object({ type: v.literal('bs1116'), ...anchored }),
  v.object({ type: v.literal('paired_comparison'), ...trial, reference: text, unforced: words }),
  v.object({ type: v.literal('likert_single_stimulus'), ...likert }),
  v.object({ type: v.literal('likert_multi_stimulus'), ...likert }),
  v.object({
    type: v.literal('finish'),
    ...common,
    popupContent: words,
    showResults: flag,
    questionnaire: maybe<v.InferOutput<typeof question>[]>(v.array(question)),
  }),
] as const;
const top = v.object({ testname: words, testId: words, pages: v.array(v.unknown()) });

/** They steer webMUSHRA's own machinery, and change nothing for a listener. */
const MACHINERY = ['bufferSize', 'stopOnErrors', 'remoteService', 'writeResults', 'showErrors'];

export type WebMushraPage = v.InferOutput<(typeof PAGES)[number]>;

export interface WebMushraGroup {
  type: 'group';
  shuffled: boolean;
  pages: (WebMushraPage | WebMushraGroup)[];
}

export interface WebMushraFile {
  title?: string;
  testId?: string;
  root: WebMushraGroup;
  /** What is left out. */
  warnings: string[];
}

export function readWebMushra(source: string): WebMushraFile {
  const warnings: string[] = [];
  const stored = yamlOf(source.replace(/\r\n?/g, '\n'), warnings);
  if (!v.is(top, stored)) {
    throw new InputError('It has no list of pages, so it is not a webMUSHRA configuration.');
  }
  const { testname, testId, pages } = v.parse(top, stored);
  const ignored = new Set<string>();
  function noteIgnored(given: object, known: object): void {
    for (const [key, value] of Object.entries(given)) {
      const isOff = value === 'false' || (key === 'language' && value === 'en');
      if (!Object.hasOwn(known, key) && !MACHINERY.includes(key) && !isOff) ignored.add(key);
    }
  }

  function readGroup(entries: unknown[], depth: number): WebMushraGroup {
    if (depth > 8) throw new InputError('Its groups of pages are nested too deeply.');
    const shuffled = entries[0] === 'random';
    const read = entries.slice(shuffled ? 1 : 0).flatMap((entry): WebMushraGroup['pages'] => {
      if (Array.isArray(entry)) return [readGroup(entry, depth + 1)];
      if (!v.is(v.looseObject({ type: v.string() }), entry)) {
        throw new InputError(`A page has no type: ${JSON.stringify(entry).slice(0, 60)}`);
      }
      const name = `“${String(entry.id ?? entry.name ?? entry.type)}”`;
      const schema = PAGES.find(({ entries: { type } }) => type.literal === entry.type);
      if (!schema) {
        warnings.push(`The page ${name} is left out: its type, ${entry.type}, is not supported.`);
        return [];
      }
      const page = v.safeParse(schema, entry, { abortEarly: true });
      if (!page.success) {
        const [issue] = page.issues;
        const cause = issue.input === undefined ? 'is missing' : `is wrong: ${issue.message}`;
        throw new InputError(`In the page ${name}, ${v.getDotPath(issue)} ${cause}.`);
      }
      noteIgnored(entry, schema.entries);
      const asked: object[] = Array.isArray(entry.questionnaire) ? entry.questionnaire : [];
      for (const each of asked) noteIgnored(each, question.entries);
      return [page.output];
    });
    return { type: 'group', shuffled, pages: read };
  }

  noteIgnored(stored, top.entries);
  const root = readGroup(pages, 0);
  if (ignored.size > 0) warnings.push(`These options have no effect: ${[...ignored].join(', ')}.`);
  return { title: testname, testId, root, warnings };
}

/** A key that is given twice is no fault to webMUSHRA. */
function faultsIn({ errors }: Document): Document['errors'] {
  return errors.filter(({ code }) => code !== 'DUPLICATE_KEY');
}

function yamlOf(source: string, warnings: string[]): unknown {
  const options = { schema: 'failsafe', merge: true, logLevel: 'silent' } as const;
  const strict = parseDocument(source, options);
  const asBlock = (line: string, lead: string, key: string, words: string): string =>
    /: |:$/.test(words.trimEnd())
      ? `${lead}${key}: >-\n${' '.repeat(lead.length + 1)}${words}`
      : line;
  const document =
    faultsIn(strict).length === 0
      ? strict
      : parseDocument(source.replace(FREE_TEXT, asBlock), options);
  if (faultsIn(document).length > 0) {
    const cause = faultsIn(strict)[0].message.split(':\n')[0];
    const hint = NO_BREAK_SPACE.test(source) ? ' Replace its no-break spaces with plain ones.' : '';
    throw new InputError(`It is not valid YAML: ${cause}.${hint}`);
  }
  for (const { code, linePos } of strict.errors) {
    if (code === 'DUPLICATE_KEY')
      warnings.push(
        `The key near line ${linePos?.[0].line} is given twice, and the later one counts.`,
      );
  }
  return document.toJS({ maxAliasCount: 10_000 });
}
