import { create } from 'zustand';
import { InputError, messageOf } from '../../../dsp/input-error.ts';
import { resultOf, startSitting, type Sitting } from '../../../experiments/listening/sitting.ts';
import { TEST_EXTENSION } from '../../../experiments/listening/test-file-signature.ts';
import {
  readTest,
  testPieces,
  type ListeningTest,
} from '../../../experiments/listening/test-file.ts';
import { blobOf } from '../../engine/in-pieces.ts';
import { download, safeStem } from '../../files/download.ts';
import { bytesOfBlob } from '../../files/project.ts';
import { newKey } from '../../storage/claims.ts';
import { notify } from '../../stores/notices.ts';
import { goTo } from '../../stores/route.ts';
import { keepResult } from './results.ts';
import { shelve, shelvedFile, shelvedSitting } from './shelf.ts';

export interface OpenTest extends ListeningTest {
  file: Blob;
  /** Null until someone starts. */
  sitting: Sitting | null;
}

interface OpenTestState {
  test: OpenTest | null;
  loading: boolean;
  /** False once storage has failed, so that a reload would lose the answers. */
  isKept: boolean;
}

export const useOpenTest = create<OpenTestState>(() => ({
  test: null,
  loading: false,
  isKept: true,
}));

const TAB_KEY = 'phasebrush.listening-test';

/** Shows a test that has just been made; with `listener`, at its first trial. */
export async function openNewTest(test: ListeningTest, listener?: string): Promise<void> {
  const file = await blobOf(testPieces(test), 'application/x-phasebrush-test');
  await show({ ...test, file, sitting: listener === undefined ? null : draw(test, listener) });
}

/** Throws an `InputError` if the file is not a whole test. An unfinished sitting of it resumes. */
export async function openTestFile(chosen: Blob): Promise<void> {
  const test = await readTest(bytesOfBlob(chosen));
  // A chosen file becomes unreadable when it is moved, as from a memory stick.
  const file = new Blob([await chosen.arrayBuffer()], { type: 'application/x-phasebrush-test' });
  const earlier = await shelvedSitting(test.description.id).catch(() => null);
  await show({ ...test, file, sitting: earlier?.finishedAt ? null : earlier });
}

export async function openShelvedTest(id: string): Promise<void> {
  useOpenTest.setState({ loading: true });
  try {
    const [file, sitting] = await Promise.all([shelvedFile(id), shelvedSitting(id)]);
    if (!file) throw new InputError('The browser no longer has it. Open its file again.');
    const test = { ...(await readTest(bytesOfBlob(file))), file, sitting };
    rememberInTab(id);
    useOpenTest.setState({ test, isKept: true });
  } catch (thrown) {
    rememberInTab(null);
    notify('error', `Could not resume the test. ${messageOf(thrown)}`);
  } finally {
    useOpenTest.setState({ loading: false });
  }
}

/** Goes back to the test that this tab showed before a reload, if it showed one. */
export function resumeTest(): void {
  const id = recallInTab();
  const { test, loading } = useOpenTest.getState();
  if (id && !test && !loading) void openShelvedTest(id);
}

/** The test stays on the shelf, with its answers so far. */
export function closeTest(): void {
  rememberInTab(null);
  useOpenTest.setState({ test: null });
}

export function saveTest({ file, description }: OpenTest): void {
  download(file, safeStem(description.title) + TEST_EXTENSION);
}

export function beginSitting(listener: string): void {
  const { test } = useOpenTest.getState();
  if (test) setSitting(test, draw(test, listener));
}

/** Makes way for the next listener. A finished result is already among the results. */
export function dropSitting(): void {
  const { test } = useOpenTest.getState();
  if (test) setSitting(test, null);
}

export function changeSitting(change: (sitting: Sitting) => Sitting): void {
  const { test } = useOpenTest.getState();
  if (!test?.sitting || test.sitting.finishedAt) return;
  const sitting = change(test.sitting);
  setSitting(test, sitting);
  const result = resultOf(test.description, sitting);
  if (result) void keepResult(result);
}

function setSitting(old: OpenTest, sitting: Sitting | null): void {
  const test = { ...old, sitting };
  useOpenTest.setState({ test });
  if (!useOpenTest.getState().isKept) return;
  void keep(test).then((isKept) => isKept || useOpenTest.setState({ isKept }));
}

async function show(test: OpenTest): Promise<void> {
  const isKept = await keep(test, test.file);
  rememberInTab(isKept ? test.description.id : null);
  useOpenTest.setState({ test, isKept });
  goTo('compare', 'blind');
}

function keep({ description, sitting }: OpenTest, file?: Blob): Promise<boolean> {
  return shelve({ description, sitting, usedAt: Date.now() }, file).then(
    () => true,
    () => false,
  );
}

function draw({ description }: ListeningTest, listener: string): Sitting {
  const random = (): number => crypto.getRandomValues(new Uint32Array(1))[0] / 2 ** 32;
  return startSitting(description, { id: newKey(), listener }, random);
}

function rememberInTab(id: string | null): void {
  try {
    sessionStorage.setItem(TAB_KEY, id ?? '');
  } catch {
    // A reload then shows the shelf, from which the test resumes.
  }
}

function recallInTab(): string | null {
  try {
    return sessionStorage.getItem(TAB_KEY);
  } catch {
    return null;
  }
}
