import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { InputError } from '../../dsp/input-error.ts';
import { damaged, readInto, type AsyncBytes, type Entry } from '../../formats/zip/entry.ts';
import { readSoundEntry, soundPieces } from '../../formats/zip/sound-entry.ts';
import { openZip } from '../../formats/zip/zip-reader.ts';
import { zipPieces } from '../../formats/zip/zip-writer.ts';
import { readSettings } from '../../document/project/read-manifest.ts';
import { whole } from '../../document/project/region-schema.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import { TEST_MANIFEST } from './test-file-signature.ts';
import type { TestDescription } from './test-record.ts';

export interface ListeningTest {
  description: TestDescription;
  /** By sound, then by condition. Those of one sound have one shape and one loudness. */
  audio: Sound[][];
}

export const MOST_TRIALS = 100;
export const MOST_SOUNDS = 20;
/** The limit of ITU-R BS.1534-3 for one trial. */
const MOST_CONDITIONS = 12;
const MOST_MANIFEST_BYTES = 2 ** 20;
const FORMAT = 'phasebrush-listening-test';
const VERSION = 1;

const header = v.object({ format: v.literal(FORMAT), version: whole(1, Infinity) });
const condition = v.object({
  id: v.pipe(v.string(), v.nonEmpty()),
  label: v.string(),
  role: v.picklist(['reference', 'anchor', 'variant']),
  settings: v.optional(
    v.pipe(
      v.looseObject({}),
      v.transform((stored) => readSettings(stored)),
    ),
  ),
});
const sound = v.object({
  name: v.string(),
  errorsDb: v.record(v.string(), v.nullable(v.number())),
});
const shape = v.object({
  sampleRate: whole(1, 768_000),
  channelCount: whole(1, 32),
  length: whole(1, Infinity),
});
const body = v.object({
  test: v.object({
    id: v.pipe(v.string(), v.nonEmpty()),
    title: v.string(),
    method: v.picklist(['abx', 'mushra']),
    conditions: v.pipe(v.array(condition), v.minLength(2), v.maxLength(MOST_CONDITIONS)),
    sounds: v.pipe(v.array(sound), v.minLength(1), v.maxLength(MOST_SOUNDS)),
    trials: v.optional(whole(1, MOST_TRIALS)),
  }),
  shapes: v.array(shape),
});

const audioName = (sound: number, condition: number): string => `sounds/${sound}-${condition}.f32`;

/** The bytes of a test file, in pieces. */
export function testPieces({ description, audio }: ListeningTest): Iterable<Uint8Array> {
  const shapes = audio.map(([first]) => shapeOf(first));
  const manifest = { format: FORMAT, version: VERSION, test: description, shapes };
  return zipPieces([
    [TEST_MANIFEST, [strToU8(JSON.stringify(manifest, null, 2))]],
    ...audio.flatMap((versions, sound) =>
      versions.map((version, condition): [string, Iterable<Uint8Array>] => [
        audioName(sound, condition),
        soundPieces(version),
      ]),
    ),
  ]);
}

/** The whole test, or an `InputError` that says why not. */
export async function readTest(file: AsyncBytes): Promise<ListeningTest> {
  const entries = await openZip(file);
  const manifest = await jsonOf(entries.get(TEST_MANIFEST));
  const { version } = parse(header, manifest);
  if (version > VERSION) {
    throw new InputError(
      `It is a test of version ${version}, from a newer Phasebrush. Update Phasebrush to take it.`,
    );
  }
  const { test: description, shapes } = parse(body, manifest);
  checkDesign(description);
  if (shapes.length !== description.sounds.length) throw damaged('its audio is missing');
  const audio: Sound[][] = shapes.map(() => []);
  for (const [sound, each] of shapes.entries()) {
    for (const condition of description.conditions.keys()) {
      audio[sound].push(await readSoundEntry(entries.get(audioName(sound, condition)), each));
    }
  }
  return { description, audio };
}

async function jsonOf(entry: Entry | undefined): Promise<unknown> {
  if (!entry) throw damaged(`${TEST_MANIFEST} is missing`);
  if (entry.size > MOST_MANIFEST_BYTES) throw damaged(`${TEST_MANIFEST} is too large`);
  const bytes = new Uint8Array(entry.size);
  await readInto(entry, [bytes]);
  try {
    return JSON.parse(strFromU8(bytes));
  } catch {
    throw damaged(`${TEST_MANIFEST} cannot be read`);
  }
}

function parse<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  throw damaged(`${v.getDotPath(result.issues[0])?.slice(0, 80) ?? 'its content'} is wrong`);
}

function checkDesign({ method, conditions, trials }: TestDescription): void {
  if (new Set(conditions.map(({ id }) => id)).size < conditions.length) {
    throw damaged('two of its conditions have one name');
  }
  if (method === 'abx' && (conditions.length !== 2 || trials === undefined)) {
    throw damaged('an ABX test needs two conditions and a number of trials');
  }
  if (method === 'mushra' && conditions.filter(({ role }) => role === 'reference').length !== 1) {
    throw damaged('a MUSHRA test needs one reference');
  }
}
