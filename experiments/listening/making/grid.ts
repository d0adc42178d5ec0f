import { grouped } from '../result-sets.ts';

/** A sound file that has been given for a study. */
export interface GivenFile<Source> {
  condition: string;
  /** Its path within the condition, without the ending. */
  name: string;
  source: Source;
}

export interface GridRow<Source> {
  name: string;
  /** By condition. */
  files: Map<string, GivenFile<Source>>;
}

export const REFERENCE = 'reference';

const SOUND_ENDING =
  /\.(wave?|w64|rf64|bwf|aif[fc]?|flac|og[ga]|opus|mp[234]|m4a|aac|web[ma]|mka|caf)$/i;
const REFERENCE_MARK =
  /^(?:ref|reference)[-_. ]+(?=.)|(?<=.)[-_. ]+(?:ref|reference|orig|original|clean|gt)$/i;
const WORD_PART = /[\p{L}\p{N}]/u;

const keyOf = (name: string): string => name.normalize('NFC').toLowerCase();

export function isReference(condition: string): boolean {
  return keyOf(condition) === REFERENCE;
}

export function isSoundName(path: string): boolean {
  return SOUND_ENDING.test(path);
}

/** Hidden files, and the shadows that macOS adds to a copy. */
export function isHiddenPath(path: string): boolean {
  return path.split('/').some((part) => part.startsWith('.') || part === '__MACOSX');
}

export function stemOf(path: string): string {
  return path.replace(SOUND_ENDING, '');
}

/** Where `item` stands in `name` as whole words, or −1: "take1" is in "take1_gen", not in "take10". */
function placeIn(name: string, item: string): number {
  for (let at = name.indexOf(item); at >= 0; at = name.indexOf(item, at + 1)) {
    if (!WORD_PART.test(name.charAt(at - 1) + name.charAt(at + item.length))) return at;
  }
  return -1;
}

/** The longest item whose name stands in `name`, and what else `name` says. */
export function itemIn(name: string, items: string[]): { item: string; rest: string } | undefined {
  const key = keyOf(name);
  const item = items
    .filter((each) => each !== '' && placeIn(key, keyOf(each)) >= 0)
    .sort((a, b) => b.length - a.length)
    .at(0);
  if (item === undefined) return undefined;
  const at = placeIn(key, keyOf(item));
  const whole = name.normalize('NFC');
  const rest = `${whole.slice(0, at)} ${whole.slice(at + keyOf(item).length)}`;
  return { item, rest: rest.replace(/^[-_. ]+|[-_. ]+$/g, '') };
}

export function conditionsIn(files: GivenFile<unknown>[]): string[] {
  const names = [...new Set(files.map(({ condition }) => condition))];
  return [...names.filter(isReference), ...names.filter((name) => !isReference(name))];
}

/**
 * Items × conditions. Files match by name, whatever their ending and capitals, or else by holding
 * an item's name. A file that matches nothing, or finds its place taken, gets a row of its own.
 */
export function gridOf<Source>(files: GivenFile<Source>[]): GridRow<Source>[] {
  const rows: GridRow<Source>[] = [];
  for (const condition of conditionsIn(files)) {
    const own = files.filter((file) => file.condition === condition);
    const items = rows.map(({ name }) => name);
    const byName = grouped(rows, ({ name }) => keyOf(name));
    const place = (file: GivenFile<Source>, name = ''): boolean => {
      const row = byName.get(keyOf(name))?.find((each) => !each.files.has(condition));
      row?.files.set(condition, file);
      return row !== undefined;
    };
    const bare = (name: string): string => name.replace(REFERENCE_MARK, '');
    const unmatched = own
      .filter((file) => !place(file, file.name))
      .filter((file) => !place(file, itemIn(file.name, items)?.item))
      .filter((file) => {
        const found = itemIn(file.name, items.map(bare))?.item;
        return !place(
          file,
          items.find((item) => bare(item) === found),
        );
      });
    for (const file of unmatched) {
      const rest = itemIn(file.name, [condition])?.rest;
      const name = rest && !isReference(condition) ? rest : file.name;
      rows.push({ name, files: new Map([[condition, file]]) });
    }
  }
  return rows;
}

export function missingFrom(row: GridRow<unknown>, conditions: string[]): string[] {
  return conditions.filter((condition) => !row.files.has(condition));
}
