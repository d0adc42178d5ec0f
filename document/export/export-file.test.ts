import { expect, test } from 'vitest';
import { readerOf, type Span } from '../../dsp/sound.ts';
import type { Encoding } from '../../formats/audio/export-formats.ts';
import { decodeSound } from '../../formats/audio/sound-formats.ts';
import { byteSourceOf } from '../../formats/byte-source.ts';
import { fixture } from '../../formats/testing/format-fixtures.ts';
import type { SoundDocument } from '../document.ts';
import type { Edit } from '../edits/edit.ts';
import { deleteEdit } from '../edits/timeline/cut.ts';
import { amplifyEdit } from '../edits/waveform/amplify.ts';
import { projectPieces, readProject } from '../project/project-file.ts';
import { render } from '../render.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { carriedParts } from './carried.ts';
import { exportFile, soundForFile } from './export-file.ts';

const WAV_16: Encoding = { container: 'wav', bits: '16' };
const HOUR = 3600 * 44100;

async function open(name: string, edits: Edit[] = []): Promise<SoundDocument> {
  const decoded = await decodeSound(byteSourceOf(fixture(`field/${name}`)));
  const settings = { ...DEFAULT_SETTINGS, rebuild: 'needed' as const };
  return { source: decoded.sound, settings, edits, ...carriedParts(decoded) };
}

async function save(document: SoundDocument, encoding = WAV_16, part?: Span) {
  const result = readerOf(render(document).sound);
  const span = part ?? { start: 0, end: result.length };
  const { pieces, warnings } = await exportFile(soundForFile(result, span, encoding), {
    document,
    span,
    encoding,
  });
  const bytes = Buffer.concat([...pieces]);
  const number = (id: string, offset: number) => bytes.readUInt32LE(bytes.indexOf(id) + 8 + offset);
  return {
    bytes,
    warnings,
    number,
    samples: (await decodeSound(byteSourceOf(bytes))).sound.channels[0],
  };
}

const cut = (startSeconds: number, endSeconds: number) => deleteEdit({ startSeconds, endSeconds });

test.each(['metadata.wav', 'list-info.wav', 'bat-recorder.wav', 'layout-2.1.wav'])(
  '%s comes back byte for byte, also through a project',
  async (name) => {
    const project = Buffer.concat([...projectPieces(await open(name))]);
    const { bytes, warnings } = await save(await readProject(byteSourceOf(project)));
    expect([bytes.equals(fixture(`field/${name}`)), warnings]).toEqual([true, []]);
  },
);

test('timecode, cue and loop move with the sound, through a cut, a selection and resampling', async () => {
  const before = await save(await open('metadata.wav'));
  const document = await open('metadata.wav', [cut(0, 0.1)]);
  const { number } = await save(
    document,
    { ...WAV_16, sampleRate: 88200 },
    { start: 100, end: 17640 },
  );
  expect(number('bext', 338)).toBe(2 * (HOUR + 4510));
  expect(number('cue ', 24)).toBe(2 * (11025 - 4510));
  expect(number('smpl', 48) + 1).toBe(2 * (before.number('smpl', 48) + 1 - 4510));
});

test("iXML's own timecode moves too", async () => {
  const document = await open('clean.wav', [cut(0, 0.1)]);
  const xml = (high: number, low: number) =>
    `<BWF_TIME_REFERENCE_LOW>${low}</BWF_TIME_REFERENCE_LOW><BWF_TIME_REFERENCE_HIGH>${high}</BWF_TIME_REFERENCE_HIGH>`;
  const chunks = [{ family: 'WAV' as const, id: 'iXML', data: btoa(xml(0, 2 ** 32 - 10)) }];
  const { bytes } = await save({ ...document, metadata: { format: 'WAV', chunks } });
  expect(bytes.includes(xml(1, 4400))).toBe(true);
});

test('a cue whose sound is cut is reported', async () => {
  const { bytes, warnings, number } = await save(await open('metadata.wav', [cut(0.2, 0.3)]));
  expect([bytes.includes('cue '), number('bext', 338)]).toEqual([false, HOUR]);
  expect(warnings).toEqual([expect.stringContaining('1 marker whose sound was cut')]);
});

test('dither gives edited samples an error of a quarter step squared, and leaves the others exact', async () => {
  const document = await open('clean.wav', [
    amplifyEdit(-80, { startSeconds: 0.25, endSeconds: 0.5 }),
  ]);
  const [wanted] = render(document).sound.channels;
  const { samples } = await save(document, { ...WAV_16, dither: true });
  expect(samples.subarray(0, 10000)).toEqual(document.source.channels[0].subarray(0, 10000));
  const errors = samples.subarray(12000).map((sample, i) => 2 ** 15 * (sample - wanted[12000 + i]));
  expect(errors.reduce((sum, error) => sum + error ** 2, 0) / errors.length).toBeCloseTo(0.25, 1);
});
