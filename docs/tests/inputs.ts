import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readWav } from '../../formats/audio/wav-reader.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { librosaMagnitudes, npyOfRows } from '../../formats/testing/arrays.ts';
import { pngFile } from '../../formats/testing/pictures.ts';

const SECONDS = 1.5;

function excerpt(name: string): Float32Array {
  const { sampleRate, channels } = readWav(readFileSync(`public/samples/${name}.wav`)).sound;
  return channels[0].slice(0, SECONDS * sampleRate);
}

function wav(samples: Float32Array): Buffer {
  return Buffer.concat([...wavChunks({ sampleRate: 16000, channels: [samples] }, '16')]);
}

/** A grey picture whose brightest row is a tone. */
function picture(width: number, height: number): Uint8Array {
  const lines = Array.from({ length: height }, (_, row) => [
    0,
    ...Array<number>(width).fill(Math.max(200 - 40 * Math.abs(row - 100), 20)),
  ]);
  return pngFile({ width, height, depth: 8, colourType: 0 }, lines.flat());
}

/** Writes a small file under each name that the manual's examples read. */
export function writeInputs(folder: string): void {
  const speech = excerpt('speech');
  const [take, quieter] = [wav(speech), wav(speech.map((sample) => sample / 2))];
  const rows = librosaMagnitudes(speech.subarray(8000, 12000), 256, 64);
  const files: Record<string, Uint8Array | string> = {
    'take.wav': take,
    'take.raw': new Uint8Array(Int16Array.from(speech, (sample) => 32767 * sample).buffer),
    'take.phasebrush': readFileSync('document/project/fixtures/version-2/repair.phasebrush'),
    'side-a.wav': wav(excerpt('damaged-speech')),
    'vocoder.wav': quieter,
    'takes/one.wav': take,
    'takes/two.wav': quieter,
    'S.npy': npyOfRows(rows),
    'arrays/one.npy': npyOfRows(rows),
    'M.npy': npyOfRows(rows.slice(0, 80).map((row) => row.map((value) => Math.log(value + 1e-5)))),
    'magma.png': picture(80, 257),
    'figure.png': picture(200, 150),
    'sounds/reference/one.wav': take,
    'sounds/vocoder/one.wav': quieter,
    'configs/my-test.yaml': JSON.stringify({
      testname: 'My test',
      testId: 'mine',
      pages: [{ type: 'mushra', id: 'one', reference: 'take.wav', stimuli: { C1: 'vocoder.wav' } }],
    }),
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
