import { create } from 'zustand';
import { InputError, messageOf } from '../../dsp/input-error.ts';
import { silenceOf, type Sound } from '../../dsp/sound.ts';
import { openingOf } from '../../experiments/lessons/opening.ts';
import { tonesAndClicks } from '../../experiments/lessons/tones-and-clicks.ts';
import { decodeFile } from '../files/decode.ts';
import { RECORDINGS, SIGNALS } from '../samples.ts';
import { notify } from '../stores/notices.ts';

export interface NamedSound {
  name: string;
  sound: Sound;
}

interface LessonSample {
  name: string;
  detail: string;
  load(): Promise<{ sound: Sound }>;
}

/** As long as any lesson takes. */
const LONGEST_SECONDS = 3;

export const SOUND_IN_EDIT = 'Sound in Edit';
export const OWN_FILE = 'Your file';

export const SAMPLES: LessonSample[] = [
  ...RECORDINGS,
  ...SIGNALS,
  {
    name: 'Tones and clicks',
    detail: 'Two tones 60 Hz apart, and two clicks 15 ms apart',
    load: async () => ({ sound: tonesAndClicks() }),
  },
  {
    name: 'Silence',
    detail: 'An empty sheet',
    load: async () => ({
      sound: silenceOf({ sampleRate: 16000, channelCount: 1, length: 16000 * LONGEST_SECONDS }),
    }),
  },
];

/** The opening of a file that the student chose for the lessons. It leaves the document alone. */
export const useOwnFile = create<{ file: NamedSound | null }>(() => ({ file: null }));

/** False if the file was refused, which a notice explains. */
export async function chooseOwnFile(file: File): Promise<boolean> {
  try {
    const { sound, warnings } = await decodeFile(file);
    for (const warning of warnings) notify('warning', `“${file.name}”: ${warning}`);
    useOwnFile.setState({ file: { name: file.name, sound: openingOf(sound, LONGEST_SECONDS) } });
    return true;
  } catch (thrown) {
    notify('error', `Could not open “${file.name}”. ${messageOf(thrown)}`);
    return false;
  }
}

export async function loadSample(name: string): Promise<Sound> {
  const sample = SAMPLES.find((one) => one.name === name);
  if (!sample) throw new InputError('There is no such sample.');
  return (await sample.load()).sound;
}
