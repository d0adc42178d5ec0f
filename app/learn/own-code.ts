import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { create } from 'zustand';
import { InputError } from '../../dsp/input-error.ts';
import { STARTER_CODE } from '../../experiments/lessons/own-algorithm.ts';
import { decodeUnicodeFile } from '../../formats/text.ts';
import { notify } from '../stores/notices.ts';
import { deviceStorage } from '../web-storage.ts';

const STORAGE_KEY = 'phasebrush.algorithm';
const MOST_BYTES = 100_000;
const TOO_LONG = `Code can be ${MOST_BYTES / 1000} kB long at most.`;

interface OwnCode {
  /** The student's own, which is kept on the device. */
  draft: string;
  /** Code from a link or a file. It is shown in the draft's place, and does not replace it. */
  guest: { code: string; from: string } | null;
}

export const useOwnCode = create<OwnCode>(() => ({
  draft: deviceStorage.get(STORAGE_KEY) ?? STARTER_CODE,
  guest: null,
}));

let hasWarned = false;

export function setDraft(draft: string): void {
  useOwnCode.setState({ draft, guest: null });
  if (deviceStorage.set(STORAGE_KEY, draft) || hasWarned) return;
  hasWarned = true;
  notify(
    'warning',
    'The browser stores nothing for this page. Save your code as a file to keep it.',
  );
}

export function editCode(code: string): void {
  const { guest } = useOwnCode.getState();
  if (guest) useOwnCode.setState({ guest: { ...guest, code } });
  else setDraft(code);
}

export function showGuest(code: string, from: string): void {
  useOwnCode.setState({ guest: { code: code.replace(/\r\n?/g, '\n'), from } });
}

export function dropGuest(): void {
  useOwnCode.setState({ guest: null });
}

export async function readCodeFile(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new InputError(TOO_LONG);
  return decodeUnicodeFile(new Uint8Array(await file.arrayBuffer()));
}

/** Deflated, and spelt in base64url. */
export function packCode(code: string): string {
  const bytes = strToU8(code);
  if (bytes.length > MOST_BYTES) throw new InputError(TOO_LONG);
  const text = btoa(strFromU8(deflateSync(bytes), true));
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackCode(packed: string): string {
  let bytes: Uint8Array;
  try {
    const deflated = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    bytes = inflateSync(deflated, { out: new Uint8Array(MOST_BYTES + 1) });
  } catch {
    throw new InputError('The link is damaged or cut short.');
  }
  if (bytes.length > MOST_BYTES) throw new InputError(TOO_LONG);
  return strFromU8(bytes);
}
