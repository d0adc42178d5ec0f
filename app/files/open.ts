import { create } from 'zustand';
import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { ARRAY_HEAD_BYTES, arrayFormatOf, TABLE_NAME } from '../../formats/arrays/signature.ts';
import { preciseReaderOf } from '../../formats/audio/depth.ts';
import { ForeignEncodingError, UnknownFormatError } from '../../formats/audio/faults.ts';
import { HEADERLESS_NAME, type HeaderlessLayout } from '../../formats/audio/headerless.ts';
import { checkSize } from '../../formats/size-limit.ts';
import { messageOf } from '../../dsp/input-error.ts';
import {
  holdsTest,
  startsLikeTest,
  TEST_EXTENSION,
} from '../../experiments/listening/test-file-signature.ts';
import { PROJECT_EXTENSION, startsLikeProject } from '../../document/project/signature.ts';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { settingsForNewDocument, type Mode } from '../edit/mode.ts';
import { prepareCopy, storeSound } from '../engine/store-sound.ts';
import { autosaveFrom, type Origin } from '../storage/autosave.ts';
import { openDocument } from '../stores/document.ts';
import { dismiss, notify, useNotices, type Notice } from '../stores/notices.ts';
import { decodeFile } from './decode.ts';
import { exactSources } from './exact-sources.ts';
import { askAboutLayout } from './headerless.ts';
import { askAboutArray } from './pending-array.ts';
import { bytesOfBlob, readProjectFile } from './project.ts';

export interface Loaded extends Partial<Omit<SoundDocument, 'source'>> {
  sound: Sound;
  warnings: string[];
  /** The document's name, where it is not that of the file. */
  title?: string;
  origin?: Origin;
  /** The mode that suits it, if it brings no settings. A user's own sound suits Repair. */
  mode?: Mode;
}

/** The name of the sound that is on its way, if one is. */
export const useOpening = create<{ name: string | null }>(() => ({ name: null }));

/** Unrounded samples double the memory that a sound takes, so a larger file goes without. */
const MOST_EXACT_BYTES = 2 ** 29;

let newestRequest = 0;
let shownRequest = 0;
/** What was said of the last file, which the next one makes obsolete. */
let remarks: string[] = [];

/** Goes by the content, since a file's name may lie. */
export function openFile(file: File): Promise<void> {
  return openSound(file.name, async () => {
    const head = new Uint8Array(await file.slice(0, ARRAY_HEAD_BYTES).arrayBuffer());
    if (arrayFormatOf(head) || TABLE_NAME.test(file.name)) {
      await askAboutArray(file);
      return null;
    }
    const isNamedAsTest = file.name.endsWith(TEST_EXTENSION);
    if (startsLikeTest(head)) return showTest(file);
    if (startsLikeProject(head)) {
      return isNamedAsTest || (await holdsTest(bytesOfBlob(file)))
        ? showTest(file)
        : loadProject(file);
    }
    if (/\.json$/i.test(file.name)) {
      const { addResultFiles } = await import('../compare/listening/results.ts');
      await addResultFiles([file]);
      return null;
    }
    // What is named as a project or a test and is no audio either deserves that reader's reason.
    return loadSound(file).catch((refusal) => {
      if (isNamedAsTest) return showTest(file);
      if (file.name.endsWith(PROJECT_EXTENSION)) return loadProject(file);
      if (refusal instanceof ForeignEncodingError && HEADERLESS_NAME.test(file.name)) {
        askAboutLayout(file);
        return null;
      }
      // Text is never worth the offer, and bare samples nearly always hold a low byte.
      if (!(refusal instanceof UnknownFormatError) || head.every((byte) => byte > 8)) throw refusal;
      const offer = { label: 'Open as headerless PCM…', run: () => askAboutLayout(file) };
      remark('error', [`Could not open “${file.name}”. ${refusal.message}`], offer);
      return null;
    });
  });
}

export function openHeaderless(file: File, layout: HeaderlessLayout): Promise<void> {
  return openSound(file.name, () => loadSound(file, layout));
}

async function loadSound(file: File, headerless?: HeaderlessLayout): Promise<Loaded> {
  const [decoded, { carriedParts }] = await Promise.all([
    decodeFile(file, { keepsExact: file.size <= MOST_EXACT_BYTES, headerless }),
    import('../../document/export/carried.ts'),
  ]);
  const { sound, warnings, exact } = decoded;
  if (exact) exactSources.set(sound, preciseReaderOf({ ...sound, channels: exact }));
  return { sound, warnings, ...carriedParts(decoded) };
}

async function showTest(file: File): Promise<null> {
  const { openTestFile } = await import('../compare/listening/open-test.ts');
  await openTestFile(file);
  remark('warning', []);
  return null;
}

async function loadProject(file: File): Promise<Loaded> {
  const { source, ...parts } = await readProjectFile(file);
  const title = file.name.replace(/(?<=.)\.phasebrush$/i, '');
  return { ...parts, sound: source, warnings: [], title };
}

/** Opens what `load` gives, unless a later request has opened first. A failure changes nothing. */
export async function openSound(name: string, load: () => Promise<Loaded | null>): Promise<void> {
  const request = ++newestRequest;
  useOpening.setState({ name });
  try {
    const loaded = await load();
    if (!loaded) return;
    const { sound, warnings, title = name, origin, edits = [], attachments = {} } = loaded;
    checkSize(shapeOfResult({ source: sound, edits, settings: DEFAULT_SETTINGS }));
    await Promise.all([
      prepareCopy(sound),
      ...[sound, ...Object.values(attachments)].map(storeSound),
    ]);
    if (request < shownRequest) return;
    const isFirst = shownRequest === 0;
    shownRequest = request;
    const settings = loaded.settings ?? settingsForNewDocument(loaded.mode ?? 'repair');
    openDocument(title, sound, { ...loaded, settings });
    autosaveFrom(origin);
    // The sample that stands in for a first document must not hide why that did not open.
    if (isFirst && origin?.from === 'sample') return;
    remark(
      'warning',
      warnings.map((warning) => `“${name}”: ${warning}`),
    );
  } catch (thrown) {
    if (request > shownRequest) remark('error', [`Could not open “${name}”. ${messageOf(thrown)}`]);
  } finally {
    if (request === newestRequest) useOpening.setState({ name: null });
  }
}

function remark(severity: 'warning' | 'error', texts: string[], action?: Notice['action']): void {
  for (const { id, text } of useNotices.getState().notices) {
    if (remarks.includes(text)) dismiss(id);
  }
  remarks = texts;
  for (const text of texts) notify(severity, text, action);
}
