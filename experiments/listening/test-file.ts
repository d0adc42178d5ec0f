import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { InputError } from '../../dsp/input-error.ts';
import { shapeOf, type Sound, type SoundShape } from '../../dsp/sound.ts';
import { folderHolding } from '../../formats/zip/enclosing-folder.ts';
import { damaged, readInto, type AsyncBytes, type Entry } from '../../formats/zip/entry.ts';
import { readSoundEntry, soundPieces } from '../../formats/zip/sound-entry.ts';
import { openZip } from '../../formats/zip/zip-reader.ts';
import { zipPieces } from '../../formats/zip/zip-writer.ts';
import { conditionsNamedBy, description, faultOfDesign, whole } from './description-schema.ts';
import { pagesOf } from './pages.ts';
import { TEST_MANIFEST } from './test-file-signature.ts';
import type { ListeningTest, TestDescription } from './test-record.ts';
import { descriptionOfVersion1, migrateDescription } from './version-1.ts';

const MOST_MANIFEST_BYTES = 2 ** 24;
const FORMAT = 'phasebrush-listening-test';
const VERSION = 2;

const upTo = (most: number): v.GenericSchema<number> =>
  v.pipe(whole, v.minValue(1), v.maxValue(most));
const header = v.object({ format: v.literal(FORMAT), version: upTo(Infinity) });
const shape = v.object({
  sampleRate: upTo(768_000),
  channelCount: upTo(32),
  length: upTo(Infinity),
});
const body = v.object({ test: description, shapes: v.array(v.array(v.nullable(shape))) });
const bodyOfVersion1 = v.object({ test: descriptionOfVersion1, shapes: v.array(shape) });

interface Manifest {
  test: TestDescription;
  /** By sound, then by condition; null where the sound does not have the condition. */
  shapes: (SoundShape | null)[][];
}

const audioName = (sound: number, condition: number): string => `sounds/${sound}-${condition}.f32`;

/** The bytes of a test file, in pieces. */
export function testPieces({ description: test, audio }: ListeningTest): Iterable<Uint8Array> {
  const grid = audio.map((versions) => test.conditions.map(({ id }) => versions.get(id)));
  const shapes = grid.map((row) => row.map((version) => (version ? shapeOf(version) : null)));
  const manifest = { format: FORMAT, version: VERSION, test, shapes };
  return zipPieces([
    [TEST_MANIFEST, [strToU8(JSON.stringify(manifest, null, 2))]],
    ...grid.flatMap((row, sound) =>
      row.flatMap((version, condition): [string, Iterable<Uint8Array>][] =>
        version ? [[audioName(sound, condition), soundPieces(version)]] : [],
      ),
    ),
  ]);
}

/** The whole test, or an `InputError` that says why not. */
export async function readTest(file: AsyncBytes): Promise<ListeningTest> {
  const entries = folderHolding(TEST_MANIFEST, await openZip(file));
  const { test, shapes } = readManifest(await jsonOf(entries?.get(TEST_MANIFEST)));
  const fault = faultOfDesign(test);
  if (fault) throw damaged(fault);
  if (shapes.length !== test.sounds.length) throw damaged('its audio is missing');

  const audio = shapes.map(() => new Map<string, Sound>());
  for (const [sound, row] of shapes.entries()) {
    for (const [condition, { id }] of test.conditions.entries()) {
      const each = row.at(condition);
      const entry = entries?.get(audioName(sound, condition));
      if (each) audio[sound].set(id, await readSoundEntry(entry, each));
    }
    const rates = new Set([...audio[sound].values()].map(({ sampleRate }) => sampleRate));
    if (rates.size !== 1) throw damaged('the versions of a sound do not have one sample rate');
  }
  const isWhole = pagesOf(test).every(
    (page) =>
      !('sound' in page) || conditionsNamedBy(page).every((id) => audio[page.sound].has(id)),
  );
  if (!isWhole) throw damaged('its audio is missing');
  return { description: test, audio };
}

function readManifest(stored: unknown): Manifest {
  const { version } = parse(header, stored);
  if (version > VERSION) {
    throw new InputError(
      `It is a test of version ${version}, from a newer Phasebrush. Update Phasebrush to take it.`,
    );
  }
  if (version === VERSION) return parse(body, stored);
  const { test, shapes } = parse(bodyOfVersion1, stored);
  const sampleRates = shapes.map(({ sampleRate }) => sampleRate);
  return {
    test: migrateDescription(test, sampleRates),
    shapes: shapes.map((each) => test.conditions.map(() => each)),
  };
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
  const [issue] = result.issues;
  if (issue.type === 'check') throw damaged(issue.message);
  throw damaged(`${v.getDotPath(issue)?.slice(0, 80) ?? 'its content'} is wrong`);
}
