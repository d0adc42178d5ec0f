import { writeFile } from 'node:fs/promises';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { recording, RECORDINGS } from '../corpus.ts';

const SAMPLE_RATE = 48_000;

/** Writes 48 kHz stereo: the recordings end to end, over and over, in two different orders. */
export async function writeLongFile(path: string, seconds: number): Promise<void> {
  const parts = RECORDINGS.map((name) => recording(name).channels[0]);
  const channels = [parts, [...parts].reverse()].map((order) => {
    const samples = new Float32Array(seconds * SAMPLE_RATE);
    for (let start = 0, turn = 0; start < samples.length; turn++) {
      const part = order[turn % order.length].subarray(0, samples.length - start);
      samples.set(part, start);
      start += part.length;
    }
    return samples;
  });
  await writeFile(path, wavChunks({ sampleRate: SAMPLE_RATE, channels }, '16'));
}
