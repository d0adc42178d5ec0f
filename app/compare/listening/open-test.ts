import { create } from 'zustand';
import { InputError, messageOf } from '../../../dsp/input-error.ts';
import type { MadeTest } from '../../../experiments/listening/making/assemble.ts';
import { staticSiteFiles } from '../../../experiments/listening/site.ts';
import type { Sitting } from '../../../experiments/listening/sitting.ts';
import { TEST_EXTENSION } from '../../../experiments/listening/test-file-signature.ts';
import { readTest, testPieces } from '../../../experiments/listening/test-file.ts';
import type { ListeningTest } from '../../../experiments/listening/test-record.ts';
import { zipPieces } from '../../../formats/zip/zip-writer.ts';
import { blobOf } from '../../engine/in-pieces.ts';
import { download, safeStem } from '../../files/download.ts';
import { bytesOfBlob } from '../../files/project.ts';
import { notify } from '../../stores/notices.ts';
import { goTo } from '../../stores/route.ts';
import { tabStorage } from '../../web-storage.ts';
import type { Host } from './host.ts';
import { localHost, NOT_KEPT } from './local-host.ts';
import { keepResult } from './results.ts';
import { fileName } from './save-result.ts';
import { shelve, shelvedFile, shelvedSitting } from './shelf.ts';
import { fetchBytes } from './site-host.ts';

/** Only a test that has just been made has warnings and findings. */
export interface OpenTest extends ListeningTest, Partial<Pick<MadeTest, 'warnings' | 'findings'>> {
  file: Blob;
  host: Host;
}

export const useOpenTest = create<{ test: OpenTest | null; loading: boolean }>(() => ({
  test: null,
  loading: false,
}));

const TAB_KEY = 'phasebrush.listening-test';
const MEDIA_TYPE = 'application/x-phasebrush-test';

/** Shows a test that has just been made; with `listener`, at its first page. */
export async function openNewTest(test: MadeTest, listener?: string): Promise<void> {
  await show(test, await blobOf(testPieces(test), MEDIA_TYPE), null, listener);
}

/** Throws an `InputError` if the file is not a whole test. An unfinished sitting of it resumes. */
export async function openTestFile(chosen: Blob): Promise<void> {
  const test = await readTest(bytesOfBlob(chosen));
  // A chosen file becomes unreadable when it is moved, as from a memory stick.
  const file = new Blob([await chosen.arrayBuffer()], { type: MEDIA_TYPE });
  const earlier = await shelvedSitting(test).catch(() => null);
  await show(test, file, earlier?.finishedAt ? null : earlier);
}

export async function openShelvedTest(id: string): Promise<void> {
  useOpenTest.setState({ loading: true });
  try {
    const file = await shelvedFile(id);
    if (!file) throw new InputError('The browser no longer has it. Open its file again.');
    const test = await readTest(bytesOfBlob(file));
    const host = hostOf(test, await shelvedSitting(test));
    rememberInTab(id);
    useOpenTest.setState({ test: { ...test, file, host } });
  } catch (thrown) {
    rememberInTab(null);
    notify('error', `Could not resume the test. ${messageOf(thrown)}`);
  } finally {
    useOpenTest.setState({ loading: false });
  }
}

/** Goes back to the test that this tab showed before a reload, if it showed one. */
export function resumeTest(): void {
  const id = tabStorage.get(TAB_KEY);
  const { test, loading } = useOpenTest.getState();
  if (id && !test && !loading) void openShelvedTest(id);
}

export function closeTest(): void {
  rememberInTab(null);
  useOpenTest.setState({ test: null });
}

export function saveTest({ file, description }: OpenTest): void {
  download(file, safeStem(description.title) + TEST_EXTENSION);
}

export async function saveSite(test: OpenTest): Promise<void> {
  try {
    const files = await staticSiteFiles(fetchBytes, testPieces(test));
    const site = await blobOf(zipPieces(files), 'application/zip');
    download(site, fileName(test.description, 'site.zip'));
  } catch (thrown) {
    notify('error', `Could not save the site. ${messageOf(thrown)}`);
  }
}

function hostOf(test: ListeningTest, resumed: Sitting | null): Host {
  const { id, title, method } = test.description;
  return localHost(test, resumed, {
    keep: (sitting) => shelve({ description: { id, title, method }, sitting, usedAt: Date.now() }),
    onFinish: keepResult,
  });
}

async function show(
  test: ListeningTest,
  file: Blob,
  sitting: Sitting | null,
  listener?: string,
): Promise<void> {
  const { description } = test;
  const host = hostOf(test, sitting);
  try {
    await shelve({ description, sitting, usedAt: Date.now() }, file);
    rememberInTab(description.id);
  } catch {
    rememberInTab(null);
    host.state.setState({ trouble: NOT_KEPT });
  }
  if (listener !== undefined) await host.start(listener);
  useOpenTest.setState({ test: { ...test, file, host } });
  goTo('compare', 'blind');
}

/** Where that fails, a reload shows the shelf, from which the test resumes. */
function rememberInTab(id: string | null): void {
  tabStorage.set(TAB_KEY, id ?? '');
}
