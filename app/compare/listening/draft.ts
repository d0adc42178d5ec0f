import { create } from 'zustand';
import { messageOf } from '../../../dsp/input-error.ts';
import {
  startsLikeTest,
  TEST_EXTENSION,
} from '../../../experiments/listening/test-file-signature.ts';
import { MOST_SOUNDS } from '../../../experiments/listening/test-file.ts';
import type { TestDescription } from '../../../experiments/listening/test-record.ts';
import { decodeFile } from '../../files/decode.ts';
import { openFile } from '../../files/open.ts';
import type { Sample } from '../../samples.ts';
import { notify } from '../../stores/notices.ts';
import { DEFAULT_TRIALS } from './make-test.ts';
import { addResultFiles, looksLikeResult } from './results.ts';
import { LONGEST_SECONDS, startOfSound, type TestSound } from './test-sounds.ts';

interface Draft {
  title: string;
  method: TestDescription['method'];
  trials: number;
  /** The ids of A and B, as far as they are chosen. */
  pair: string[];
  /** The ids of the variants that MUSHRA is not to rate. */
  leftOut: string[];
  withOpenSound: boolean;
  /** Those beside the open one. */
  sounds: TestSound[];
}

/** The test that is being prepared. It outlives a visit to another page. */
export const useDraft = create<Draft>(() => ({
  title: '',
  method: 'abx',
  trials: DEFAULT_TRIALS,
  pair: [],
  leftOut: [],
  withOpenSound: true,
  sounds: [],
}));

export async function addSound({ name, load }: Pick<Sample, 'name' | 'load'>): Promise<void> {
  try {
    const { sound, warnings } = await load();
    const { sounds } = useDraft.getState();
    // One place is the open sound's.
    if (sounds.length + 1 >= MOST_SOUNDS) {
      notify('info', `The test has no room for “${name}”. Remove a sound first.`);
      return;
    }
    for (const warning of warnings) notify('warning', `“${name}”: ${warning}`);
    if (sound.channels[0].length > LONGEST_SECONDS * sound.sampleRate) {
      notify('info', `The test takes the first ${LONGEST_SECONDS} s of “${name}”.`);
    }
    useDraft.setState({ sounds: [...sounds, startOfSound(name, sound)] });
  } catch (thrown) {
    notify('error', `Could not add “${name}”. ${messageOf(thrown)}`);
  }
}

/** Sounds join the draft. A test or a result among them opens as it does anywhere. */
export async function addSoundFiles(files: File[]): Promise<void> {
  const results = files.filter(looksLikeResult);
  for (const file of files.filter((each) => !results.includes(each))) {
    if (await isTest(file)) await openFile(file);
    else await addSound({ name: file.name, load: () => decodeFile(file) });
  }
  if (results.length > 0) await addResultFiles(results);
}

async function isTest(file: File): Promise<boolean> {
  // What cannot be read, such as a folder, gets its message from the decoder.
  const head = await file
    .slice(0, 64)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return file.name.endsWith(TEST_EXTENSION) || startsLikeTest(new Uint8Array(head));
}
