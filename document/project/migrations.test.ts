import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { byteSourceOf } from '../../formats/byte-source.ts';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { openZip } from '../../formats/zip/zip-reader.ts';
import { plainKernels } from '../../dsp/kernels/plain/index.ts';
import { render } from '../render.ts';
import { shapeOf } from '../../dsp/sound.ts';
import { VERSION } from './manifest.ts';
import { migrate } from './migrations.ts';
import { readProject } from './project-file.ts';
import { readDocument } from './read-manifest.ts';

const WINDOW = 256;
/**
 * The two back ends differ by −22 dB with PGHI, and by −136 dB with the original phase. Leaving out
 * the mildest edit that changes that result gives −31 dB. The fixture in Repair retrieves no phase.
 */
const toleranceDb = ({ algorithm, rebuild }) =>
  algorithm === 'original' || rebuild === 'needed' ? -45 : -15;

/** A spectrogram by the definition. Rounding can turn a rebuilt phase, but hardly moves this. */
function magnitudesOf({ channels }) {
  const turns = Array.from({ length: WINDOW }, (_, n) => (2 * Math.PI * n) / WINDOW);
  const [cosines, sines] = [turns.map(Math.cos), turns.map(Math.sin)];
  const magnitudes = [];
  for (const samples of channels) {
    for (let start = 0; start + WINDOW <= samples.length; start += WINDOW / 2) {
      for (let bin = 0; bin < WINDOW / 2; bin++) {
        let [real, imaginary] = [0, 0];
        for (let n = 0; n < WINDOW; n++) {
          const sample = samples[start + n] * (1 - cosines[n]);
          real += sample * cosines[(bin * n) % WINDOW];
          imaginary += sample * sines[(bin * n) % WINDOW];
        }
        magnitudes.push(Math.hypot(real, imaginary));
      }
    }
  }
  return magnitudes;
}

function distanceDb(sound, expected) {
  const [ours, theirs] = [sound, expected].map(magnitudesOf);
  const differences = ours.map((magnitude, index) => magnitude - theirs[index]);
  return 20 * Math.log10(Math.hypot(...differences) / Math.hypot(...theirs));
}

const FIXTURES = 'document/project/fixtures';
const VERSIONS = Array.from({ length: VERSION }, (_, index) => `version-${index + 1}`);
const projects = VERSIONS.flatMap((folder) =>
  readdirSync(`${FIXTURES}/${folder}`)
    .filter((name) => name.endsWith('.phasebrush'))
    .map((name) => `${folder}/${name}`),
);

// The fixtures stand for files that users hold. Mend the code, and never write them anew.
test.each(projects)('%s sounds as it did when it was saved', async (name) => {
  const stored = (ending) => readFileSync(`${FIXTURES}/${name.replace(/\w+$/, ending)}`);
  const document = await readProject(byteSourceOf(stored('phasebrush')));
  const expected = readWav(stored('wav')).sound;
  for (const { sound } of [render(document), render(document, undefined, plainKernels)]) {
    expect(shapeOf(sound)).toEqual(shapeOf(expected));
    expect(distanceDb(sound, expected)).toBeLessThan(toleranceDb(document.settings));
  }
});

test.each(VERSIONS)('an autosave of %s opens as the document that was saved', async (version) => {
  const { project, record } = JSON.parse(readFileSync(`app/storage/fixtures/${version}.json`));
  const bytes = byteSourceOf(readFileSync(`${FIXTURES}/${project}`));
  const audio = await openZip(bytes);
  const document = await readDocument(record.manifest, (at) => audio.get(`sounds/${at}.f32`));
  expect(document.edits).toHaveLength(record.editCount);
  expect(document).toEqual(await readProject(bytes));
});

test('a project of version 1 opens in Lab, with an id for each edit', async () => {
  const bytes = readFileSync(`${FIXTURES}/version-1/edits.phasebrush`);
  const { settings, edits } = await readProject(byteSourceOf(bytes));
  expect(settings).toMatchObject({ rebuild: 'everywhere', gabor: null, seed: 5 });
  expect(edits.map(({ id }) => id)).toEqual(edits.map((_, index) => `e${index + 1}`));
  expect(edits.filter((edit) => 'transform' in edit)).toEqual([]);
});

test('an old manifest goes through each later step, in order', () => {
  const step = (mark) => (old) => ({ ...old, trail: old.trail + mark });
  const steps = { 1: step('a'), 2: step('b'), 3: step('c') };
  expect(migrate({ version: 2, trail: '' }, steps, 4).trail).toBe('bc');
});
