import { create } from 'zustand';
import { messageOf } from '../../../dsp/input-error.ts';
import {
  DEFAULT_PREPARATION,
  DEFAULT_TRIALS,
  type Plan,
} from '../../../experiments/listening/making/design.ts';
import {
  conditionsIn,
  gridOf,
  isHiddenPath,
  isReference,
  isSoundName,
  itemIn,
  REFERENCE,
  stemOf,
  type GivenFile,
} from '../../../experiments/listening/making/grid.ts';
import { CONSENT, QUESTIONS } from '../../../experiments/listening/making/texts.ts';
import { counted } from '../../../experiments/listening/pages.ts';
import { holdsTest, TEST_EXTENSION } from '../../../experiments/listening/test-file-signature.ts';
import { decodeFile } from '../../files/decode.ts';
import { openFile } from '../../files/open.ts';
import { bytesOfBlob } from '../../files/project.ts';
import type { Sample } from '../../samples.ts';
import { notify } from '../../stores/notices.ts';
import type { FolderFile } from './folder-files.ts';
import { addResultFiles, looksLikeResult } from './results.ts';
import { wholeSound, type TestSound } from './test-sounds.ts';

export type DraftFile = GivenFile<TestSound>;

interface Draft extends Omit<Plan, 'instructions' | 'questions'> {
  /** Null is the method's usual text. */
  instructions: string | null;
  questions: string;
  /** The ids of A and B of the quick ABX test, as far as they are chosen. */
  pair: string[];
  /** Which pinned variants the author has taken in or out, by id. */
  variantChoices: Record<string, boolean>;
  /** Null until the author says. */
  withOpenSound: boolean | null;
  /** Those beside the open one, of every condition. */
  sounds: DraftFile[];
  /** How many files are yet to be decoded. */
  reading: number;
}

/** The test that is being prepared. It outlives a visit to another page. */
export const useDraft = create<Draft>(() => ({
  title: '',
  method: 'abx',
  trials: DEFAULT_TRIALS,
  isForced: true,
  instructions: null,
  consent: CONSENT,
  hasVolumeStep: true,
  hasTraining: true,
  questions: QUESTIONS,
  showsResults: true,
  preparation: DEFAULT_PREPARATION,
  pair: [],
  variantChoices: {},
  withOpenSound: null,
  sounds: [],
  reading: 0,
}));

type Source = Pick<Sample, 'name' | 'load'>;

/** A file that is added again takes the place of the earlier one. */
async function addAll(sources: [condition: string, Source][]): Promise<void> {
  const count = (change: number): void =>
    useDraft.setState(({ reading }) => ({ reading: reading + change }));
  const added: DraftFile[] = [];
  count(sources.length);
  for (const [given, { name: path, load }] of sources) {
    try {
      const { sound, warnings } = await load();
      for (const warning of warnings) notify('warning', `“${path}”: ${warning}`);
      const condition = isReference(given) ? REFERENCE : given;
      added.push({ condition, name: stemOf(path), source: wholeSound(path, sound) });
    } catch (thrown) {
      notify('error', `Could not add “${path}”. ${messageOf(thrown)}`);
    }
    count(-1);
  }
  const isReplaced = (old: DraftFile): boolean =>
    added.some(
      ({ condition, source }) => condition === old.condition && source.name === old.source.name,
    );
  useDraft.setState(({ sounds }) => ({
    sounds: [...sounds.filter((old) => !isReplaced(old)), ...added],
  }));
}

const sourceOf = (file: File, name = file.name): Source => ({ name, load: () => decodeFile(file) });

export function addSample(sample: Source): Promise<void> {
  return addAll([[REFERENCE, sample]]);
}

/** Sounds join the draft as references. A test or a result among them opens as it does anywhere. */
export async function addSoundFiles(files: File[]): Promise<void> {
  const results = files.filter(looksLikeResult);
  for (const file of files.filter((each) => !results.includes(each))) {
    if (file.name.endsWith(TEST_EXTENSION) || (await holdsTest(bytesOfBlob(file))))
      await openFile(file);
    else await addAll([[REFERENCE, sourceOf(file)]]);
  }
  if (results.length > 0) await addResultFiles(results);
}

/** What a file's name says beside its item is its condition, as in `take1_opus.wav`. */
export function addConditionFiles(files: File[], openName?: string): Promise<void> {
  const { sounds } = useDraft.getState();
  const items = [
    ...gridOf(sounds).map(({ name }) => name),
    ...(openName ? [stemOf(openName)] : []),
  ];
  const taken = conditionsIn(sounds);
  let number = 1;
  while (taken.includes(`Condition ${number}`)) number++;
  const conditionOf = ({ name }: File): string =>
    itemIn(stemOf(name), items)?.rest || `Condition ${number}`;
  return addAll(files.map((file) => [conditionOf(file), sourceOf(file)]));
}

/** A folder of sounds is one condition. A folder of folders has a condition in each. */
export function addFolder(files: FolderFile[]): Promise<void> {
  const visible = files
    .filter(({ path }) => !isHiddenPath(path.slice(1).join('/')))
    .sort((a, b) => a.path.join('/').localeCompare(b.path.join('/')));
  const sounds = visible.filter(({ file }) => isSoundName(file.name));
  const depth =
    sounds.some(({ path }) => path.length > 2) && !isReference(sounds[0].path[0]) ? 1 : 0;
  const taken = sounds.filter(({ path }) => path.length > depth + 1);
  if (taken.length === 0) notify('warning', 'That folder has no sound files.');
  else if (taken.length < visible.length) {
    const others = counted(visible.length - taken.length, 'file');
    notify('info', `Left out ${others} of the folder: not sound, or in no condition’s folder.`);
  }
  return addAll(
    taken.map(({ file, path }) => [path[depth], sourceOf(file, path.slice(depth + 1).join('/'))]),
  );
}

export function removeSounds(isRemoved: (file: DraftFile) => boolean): void {
  useDraft.setState(({ sounds }) => ({ sounds: sounds.filter((file) => !isRemoved(file)) }));
}

/** Under a name that is taken, the two conditions become one. */
export function renameCondition(old: string, typed: string): void {
  const condition = isReference(typed.trim()) ? REFERENCE : typed.trim() || old;
  useDraft.setState(({ sounds }) => ({
    sounds: sounds.map((file) => (file.condition === old ? { ...file, condition } : file)),
  }));
}
