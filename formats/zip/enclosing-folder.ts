import { InputError } from '../../dsp/input-error.ts';
import type { Entry } from './entry.ts';

/** macOS keeps a shadow of each file in this folder. */
const MACOS_SHADOWS = '__MACOSX';

/**
 * The entries of the folder that holds `manifest`, named as seen from there, or null if none does.
 * An archive that was unpacked and zipped again often has its content inside a folder. Where
 * manifests lie at several depths, the outermost counts.
 */
export function folderHolding(
  manifest: string,
  archive: Map<string, Entry>,
): Map<string, Entry> | null {
  // Some Windows tools separate folders by backslashes.
  const files = [...archive]
    .map(([name, entry]) => ({ path: name.split(/[/\\]/), entry }))
    .filter(({ path }) => !path.includes(MACOS_SHADOWS));
  const [outermost, next] = files
    .map(({ path }) => path)
    .filter((path) => path.at(-1) === manifest)
    .sort((a, b) => a.length - b.length);
  if (!outermost) return null;
  if (next?.length === outermost.length) {
    throw new InputError(
      `It holds several folders with a ${manifest}. Unpack it, and zip each folder by itself.`,
    );
  }
  const folder = outermost.slice(0, -1);
  return new Map(
    files
      .filter(({ path }) => folder.every((name, depth) => path[depth] === name))
      .map(({ path, entry }) => [path.slice(folder.length).join('/'), entry]),
  );
}
