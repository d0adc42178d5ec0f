/** Writes the damaged sample anew, after a change to its recipe. */
import { readFileSync, writeFileSync } from 'node:fs';
import { damagedSpeech } from '../experiments/damaged-speech.ts';
import { readWav } from '../formats/audio/wav-reader.ts';
import { wavChunks } from '../formats/audio/wav-writer.ts';

const sample = (name: string): URL => new URL(`../public/samples/${name}`, import.meta.url);
const { sound } = readWav(readFileSync(sample('speech.wav')));
writeFileSync(
  sample('damaged-speech.wav'),
  Buffer.concat([...wavChunks(damagedSpeech(sound), '16')]),
);
