import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { layerEdit } from '../edits/layer.ts';
import { fileMixEdit } from '../edits/mix.ts';
import { pasteEdit } from '../edits/timeline/insert.ts';
import { declickEdit } from '../edits/waveform/declick.ts';
import { declipEdit } from '../edits/waveform/declip.ts';
import { dehissEdit } from '../edits/waveform/dehiss.ts';
import { dehumEdit } from '../edits/waveform/dehum.ts';
import { voiceEdit } from '../edits/waveform/voice.ts';
import { EDIT_KINDS, kindOf } from '../edits/edit.ts';
import { byteSourceOf, viewOf } from '../../formats/byte-source.ts';
import { InputError } from '../../dsp/input-error.ts';
import { render } from '../render.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { noise } from '../../dsp/testing/signals.ts';
import { manifestText, soundsOf, VERSION } from './manifest.ts';
import { projectPieces, readProject } from './project-file.ts';

const file = new Uint8Array(readFileSync('document/project/fixtures/version-1/edits.phasebrush'));
const read = (bytes, allocate?) => readProject(byteSourceOf(bytes), allocate);
const write = (document) => Buffer.concat([...projectPieces(document)]);
const original = await read(file);
const ofArray = await read(readFileSync('document/project/fixtures/version-1/array.phasebrush'));
const ofRepair = await read(readFileSync('document/project/fixtures/version-2/repair.phasebrush'));

const fingerprint = (document) =>
  manifestText(document) +
  soundsOf(document)
    .flatMap(({ channels }) => channels.map(({ buffer }) => Buffer.from(buffer).toString('base64')))
    .join();

/** The fixture with its manifest changed, and checksums that are right. */
function altered(change, level = 0) {
  const entries = unzipSync(file);
  const manifest = JSON.parse(strFromU8(entries['project.json']));
  change(manifest, entries);
  return zipSync({ ...entries, 'project.json': strToU8(JSON.stringify(manifest)) }, { level });
}

const editOf = ({ edits }, kind) => edits.find((edit) => edit.kind === kind);

async function expectSameOrRefused(bytes) {
  const outcome = await read(bytes).catch((thrown) => thrown);
  if (!(outcome instanceof InputError)) expect(fingerprint(outcome)).toBe(fingerprint(original));
}

test('a document comes back bit for bit, however long its sound and odd its names', async () => {
  const source = noise(1_200_001);
  source.channels[0].set([-0, 1e-42, 3e38, -7.5]);
  const attachments = Object.fromEntries([
    ['__proto__', noise(3)],
    ['../音\n', noise(1)],
  ]);
  const edits = Object.keys(attachments).map((attachment) => ({
    ...editOf(original, 'mix'),
    id: attachment,
    file: { attachment, seconds: 0.001 },
  }));
  const document = { source, attachments, settings: original.settings, edits };
  expect(fingerprint(await read(write(document))) === fingerprint(document)).toBe(true);
});

test('the sound of an undone paste is not saved, and that of an edit that is off is', async () => {
  const attachments = { undone: noise(50_000), off: noise(20), mixed: noise(30) };
  const edits = [
    { ...pasteEdit(0, 'off', attachments.off), enabled: false },
    fileMixEdit('mixed', attachments.mixed),
  ];
  const bytes = write({ source: noise(100), attachments, settings: original.settings, edits });
  expect(bytes.length).toBeLessThan(5000);
  expect((await read(bytes)).attachments).toEqual({
    off: attachments.off,
    mixed: attachments.mixed,
  });
});

test('every field of every kind of edit is kept', async () => {
  const { edits } = JSON.parse(strFromU8(unzipSync(file)['project.json']));
  const withIds = edits.map((edit, index) => ({ ...edit, id: `e${index + 1}` }));
  expect((await read(write(original))).edits).toEqual(withIds);
});

test.each(['lab', 'repair'])('ids, names, solos and transforms are kept in %s', async (name) => {
  const bytes = readFileSync(`document/project/fixtures/version-2/${name}.phasebrush`);
  const { edits, settings } = JSON.parse(strFromU8(unzipSync(bytes)['project.json']));
  const reopened = await read(write(await read(bytes)));
  expect(reopened.edits).toEqual(edits);
  expect(reopened.settings).toMatchObject(settings);
});

test('a paste whose sound is missing is refused', async () => {
  await expect(read(write({ ...ofRepair, attachments: {} }))).rejects.toThrow(
    /edit 6 needs a sound/,
  );
});

test('whatever the controls of an edit allow can be reopened', async () => {
  const kinds = new Set();
  const restorations = [declickEdit, declipEdit, dehumEdit, dehissEdit, voiceEdit].map((make) =>
    make(),
  );
  const added = [...restorations, layerEdit('a', 'A')].map((edit) => ({ ...edit, id: 'e1' }));
  for (const document of [original, ofArray, ofRepair, { ...ofRepair, edits: added }]) {
    for (const edit of document.edits) {
      kinds.add(edit.kind);
      for (const { key, min, max } of kindOf(edit).parameters) {
        for (const value of [min, max]) {
          const edits = [{ ...edit, [key]: value }];
          expect((await read(write({ ...document, edits }))).edits).toEqual(edits);
        }
      }
    }
  }
  expect(kinds).toEqual(new Set(Object.keys(EDIT_KINDS)));
});

test('layers and markers are kept', async () => {
  const [split] = original.edits.filter(({ kind }) => kind === 'split');
  const edits = [
    { ...layerEdit('a', 'Hits'), id: 'e1', gainDb: -3, muted: true },
    { ...split, id: 'e2', toLayer: 'a' },
    { ...split, id: 'e3', layer: 'a' },
  ];
  const markers = [{ label: 'Tür', startSeconds: 0.1, endSeconds: 0.2, after: 'e2' }];
  expect(await read(write({ ...ofRepair, edits, markers }))).toMatchObject({ edits, markers });
});

test('a project that another tool has compressed still opens', async () => {
  expect(fingerprint(await read(altered(() => {}, 6)))).toBe(fingerprint(original));
});

/** The fixture's entries in reverse order, under other names. */
const renamed = (rename) =>
  Object.fromEntries(
    Object.entries(unzipSync(file))
      .reverse()
      .map(([name, bytes]) => [rename(name), bytes]),
  );

test.each([
  ['no folder', (name) => name],
  ['a folder', (name) => `tâke 1/${name}`],
  ['two folders', (name) => `./work/take/${name}`],
  ['backslashes', (name) => `take/${name}`.replaceAll('/', '\\')],
])('a project that was unpacked and zipped again with %s opens', async (_, rename) => {
  const litter = { '__MACOSX/project.json': strToU8('shadow'), '.DS_Store': strToU8('view') };
  const bytes = zipSync({ ...litter, ...renamed(rename) });
  expect(fingerprint(await read(bytes))).toBe(fingerprint(original));
});

test('an archive of two projects is refused, so that neither is passed over', async () => {
  const bytes = zipSync({ ...renamed((name) => `a/${name}`), ...renamed((name) => `b/${name}`) });
  await expect(read(bytes)).rejects.toThrow(/several folders/);
});

test('fields that version 1 passed over do not start to count', async () => {
  const stray = { solo: true, transform: 'log', name: 7, id: 'e2' };
  const bytes = altered((all) => Object.assign(Object.assign(all, { notes: 1 }).edits[0], stray));
  expect(fingerprint(await read(bytes))).toBe(fingerprint(original));
});

test('settings that a file lacks take their defaults', async () => {
  const { settings } = await read(
    altered((manifest) => Object.assign(manifest, { version: VERSION, settings: { seed: 9 } })),
  );
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, seed: 9 });
});

function nest(manifest, depth, wrap) {
  const { region } = editOf(manifest, 'gain');
  for (let level = 0; level < depth; level++) region.outline = wrap(region.outline);
}

test.each([
  ['moved', '{"form":"shifted","by":{"seconds":0,"hertz":0},"of":', '}'],
  ['added to', '{"form":"union","parts":[', ']}'],
])('a selection that was %s 20,000 times opens, renders and saves', async (_, opening, closing) => {
  const gain = editOf(original, 'gain');
  const plain = { ...original, attachments: {}, edits: [gain] };
  const outline = JSON.stringify(gain.region.outline);
  const nested = opening.repeat(20_000) + outline + closing.repeat(20_000);
  const manifest = strToU8(manifestText(plain).replace(outline, nested));
  expect(manifest.length).toBeGreaterThan(nested.length);
  const deep = await read(zipSync({ ...unzipSync(write(plain)), 'project.json': manifest }));
  const reopened = await read(write(structuredClone(deep)));
  expect(render(reopened).sound).toEqual(render(plain).sound);
});

test.each([
  [/newer version.*format 99/, (all) => Object.assign(all, { version: 99, edits: 'reshaped' })],
  [/part “lyrics”/, (all) => Object.assign(all, { version: VERSION, lyrics: [] })],
  [/setting “warmth”/, (all) => (all.settings.warmth = 1)],
  [/FFT size must be.*not 1000000000/, (all) => (all.settings.fftSize = 1e9)],
  [/edits\.0\.kind.*unknown/, (all) => (all.edits[0].kind = 'constructor')],
  [/region\.points/, (all) => (editOf(all, 'erase').region.points = [])],
  [/featherSeconds/, (all) => (editOf(all, 'gain').region.featherSeconds = 1e6)],
  [/harmonics/, (all) => nest(all, 9, (of) => ({ form: 'harmonics', of, count: 30 }))],
  [
    /nested too deeply/,
    (all) => (all.settings.iterations = JSON.parse('['.repeat(200) + ']'.repeat(200))),
  ],
  [/outline.*by.seconds/, (all) => nest(all, 50, (of) => ({ form: 'shifted', of, by: {} }))],
  [/too far/, (all) => all.edits.push(...Array(99).fill(editOf(all, 'pitch')))],
  [/too long/, (all) => (editOf(all, 'mix').file.seconds = 1e6)],
  [/sound that is missing/, (all) => (all.attachments = [])],
  [/channel that is missing/, (all) => (all.edits[1].channel = 2)],
  [/stated length/, (all) => (all.source.length = 5e7)],
  [/audio is missing/, (_, entries) => delete entries['sounds/0.f32']],
  [/not numbers/, (_, entries) => viewOf(entries['sounds/0.f32']).setFloat32(40, NaN, true)],
])('a faulty project is refused with %s, before much is allocated', async (cause, change) => {
  const allocate = (length) => {
    expect(length).toBeLessThan(file.length);
    return new Float32Array(length);
  };
  await expect(read(altered(change), allocate)).rejects.toThrow(cause);
});

test('a file that is cut anywhere is refused', async () => {
  const isRefused = async (size) => {
    await expect(read(file.subarray(0, size))).rejects.toThrow(InputError);
  };
  await fc.assert(fc.asyncProperty(fc.nat(file.length - 1), isRefused), { seed: 1 });
});

test.each([
  ['stored', file],
  ['compressed', altered(() => {}, 6)],
])('a corrupted %s file is refused, or else gives the very same document', async (_, bytes) => {
  const last = bytes.length - 1;
  const place = fc.oneof(fc.nat(last), fc.nat(60), fc.integer({ min: last - 300, max: last }));
  const flips = fc.array(fc.tuple(place, fc.integer({ min: 1, max: 255 })), {
    minLength: 1,
    maxLength: 3,
  });
  const survives = (changes) => {
    const copy = bytes.slice();
    for (const [at, bits] of changes) copy[at] ^= bits;
    return expectSameOrRefused(copy);
  };
  await fc.assert(fc.asyncProperty(flips, survives), { seed: 2, numRuns: 250 });
});

test('any value in any place of the manifest opens, or is refused in one line', async () => {
  const placesIn = (value) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
      : [];
  const survives = async (choice, value) => {
    const bytes = altered((manifest) => {
      const places = placesIn(manifest);
      const [holder, key] = places[choice % places.length];
      holder[key] = value;
    });
    await read(bytes).catch((thrown) => {
      expect(thrown).toBeInstanceOf(InputError);
      expect(thrown.message).toMatch(/^.{1,500}$/);
    });
  };
  await fc.assert(fc.asyncProperty(fc.nat(), fc.jsonValue(), survives), { seed: 3, numRuns: 200 });
});
