import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { byteSourceOf } from '../../formats/byte-source.ts';
import { InputError } from '../../dsp/input-error.ts';
import { pagesOf } from './pages.ts';
import { introductionOf } from './step.ts';
import { holdsTest, startsLikeTest, TEST_MANIFEST } from './test-file-signature.ts';
import { readTest, testPieces } from './test-file.ts';

const file = new Uint8Array(
  readFileSync('experiments/listening/fixtures/version-1.phasebrush-test'),
);
const read = (bytes) => readTest(byteSourceOf(bytes));
const original = await read(file);

/** The fixture with its manifest changed, and checksums that are right. */
function altered(change) {
  const entries = unzipSync(file);
  const manifest = JSON.parse(strFromU8(entries[TEST_MANIFEST]));
  change(manifest, entries);
  return zipSync({ ...entries, [TEST_MANIFEST]: strToU8(JSON.stringify(manifest)) });
}

test('a file of version 1 opens, with each sample in its place', () => {
  expect(introductionOf(original.description)).toMatchObject({
    title: 'Ramps',
    methods: ['abx'],
    trials: 16,
  });
  expect(original.description.conditions[1].settings).toMatchObject({ algorithm: 'pghi' });
  const sounds = original.audio.flatMap((versions) => [...versions.values()]);
  expect(sounds.map(({ sampleRate }) => sampleRate)).toEqual([8000, 8000, 16000, 16000]);
  // Each channel is a ramp of 32 steps of 1/512, from a level of its own.
  const starts = sounds.map(({ channels }) => channels.map(([first]) => 512 * first));
  expect(starts).toEqual([[0], [64], [32, 160], [96, 224]]);
});

test('a file of version 2 opens, with its pages and with a sound that lacks an anchor', async () => {
  const { description, audio } = await read(
    readFileSync('experiments/listening/fixtures/version-2.phasebrush-test'),
  );
  expect(
    pagesOf(description)
      .map(({ type }) => type)
      .join(' '),
  ).toBe('text consent volume familiarisation trial text trial trial questionnaire');
  expect(audio.map(({ size }) => size)).toEqual([5, 4]);
});

test.each([
  ['inside a folder', (name) => `My test/${name}`],
  ['with backslashes', (name) => `test\\${name.replace('/', '\\')}`],
  ['with its manifest last', (name) => name],
])('a test that was zipped again %s opens whole', async (_, rename) => {
  const entries = Object.entries(unzipSync(file)).reverse();
  const repacked = zipSync(
    Object.fromEntries(entries.map(([name, bytes]) => [rename(name), bytes])),
  );
  expect(await holdsTest(byteSourceOf(repacked))).toBe(true);
  expect(await read(repacked)).toEqual(original);
});

test('a test comes back as it was saved, and is told from a project by its start', async () => {
  const saved = Buffer.concat([...testPieces(original)]);
  expect(await read(saved)).toEqual(original);
  expect(startsLikeTest(saved.subarray(0, 64))).toBe(true);
  const project = readFileSync('document/project/fixtures/version-1/edits.phasebrush');
  expect(startsLikeTest(project.subarray(0, 64))).toBe(false);
  expect(await holdsTest(byteSourceOf(project))).toBe(false);
});

test.each([
  ['a newer version', (m) => Object.assign(m, { version: 3, test: 0 }), /version 3.*Update/],
  ['no trials', (m) => delete m.test.trials, /number of trials/],
  ['endless trials', (m) => (m.test.trials = 1e9), /over 5000 pages/],
  ['twin conditions', (m) => (m.test.conditions[1].id = 'original'), /same id/],
  ['a wrong setting', (m) => (m.test.conditions[1].settings = 0), /settings is wrong/],
  ['a vast length', (m) => (m.shapes[0].length = 1e12), /stated length/],
  ['missing audio', (_, entries) => delete entries['sounds/1-1.f32'], /audio is missing/],
])('a file with %s is refused with its cause', async (_, change, cause) => {
  await expect(read(altered(change))).rejects.toThrow(cause);
});

test('a corrupt or cut file is refused, or else opens unchanged', async () => {
  const place = fc.nat(file.length - 1);
  const flipped = fc
    .tuple(place, fc.integer({ min: 1, max: 255 }))
    .map(([at, bits]) => file.map((byte, index) => (index === at ? byte ^ bits : byte)));
  const cut = place.map((length) => file.slice(0, length));
  await fc.assert(
    fc.asyncProperty(fc.oneof(flipped, cut), async (bytes) => {
      const outcome = await read(bytes).catch((thrown) => thrown);
      if (!(outcome instanceof InputError)) expect(outcome).toEqual(original);
    }),
    { seed: 1, numRuns: 600 },
  );
});
