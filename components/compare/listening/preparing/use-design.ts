import { useDraft, type DraftFile } from '../../../../app/compare/listening/draft.ts';
import {
  conditionOf,
  ORIGINAL,
  type DraftItem,
} from '../../../../app/compare/listening/make-test.ts';
import type { TestSound } from '../../../../app/compare/listening/test-sounds.ts';
import { useVariants } from '../../../../app/compare/variants.ts';
import { originWithoutSound } from '../../../../app/engine/no-original.ts';
import {
  outsideCondition,
  REFERENCE_CONDITION,
} from '../../../../experiments/listening/making/design.ts';
import {
  conditionsIn,
  gridOf,
  isReference,
  itemIn,
  missingFrom,
  REFERENCE,
  stemOf,
  type GridRow,
} from '../../../../experiments/listening/making/grid.ts';
import type { Condition } from '../../../../experiments/listening/test-record.ts';
import { useOpenSound } from '../use-open-sound.ts';

export interface Design {
  /** The open sound, if it is in the test. */
  openFile?: DraftFile;
  /** The conditions that come from files, with the reference first. */
  columns: string[];
  rows: GridRow<TestSound>[];
  /** The conditions that the author can take in or out. */
  offers: { condition: Condition; isIn: boolean }[];
  conditions: Condition[];
  /** The rows that lack nothing. */
  items: DraftItem[];
}

/** What the draft, the open sound and the pinned variants come to. */
export function useDesign(): Design {
  const { method, sounds, withOpenSound, variantChoices } = useDraft();
  const variants = useVariants((state) => state.variants);
  const open = useOpenSound();
  const outside = conditionsIn(sounds).filter((name) => !isReference(name));
  const name = stemOf(open?.name ?? '');
  const isAskedFor =
    sounds.some((file) => itemIn(file.name, [name])) &&
    sounds.every((file) => !isReference(file.condition));
  const isOpenIn = open && (withOpenSound ?? (outside.length === 0 || isAskedFor));
  const openFile = isOpenIn ? { condition: REFERENCE, name, source: open } : undefined;
  const files = openFile ? [openFile, ...sounds] : sounds;
  const columns = conditionsIn(files);
  const rows = gridOf(files);

  const reference = outside.length > 0 ? REFERENCE_CONDITION : ORIGINAL;
  const hasReference = columns.includes(REFERENCE);
  const needsReference = method === 'mushra' || method === 'bs1116';
  // The reference of an array is silent, so ABX starts with two of its variants.
  const isSilent = openFile !== undefined && originWithoutSound(openFile.source.document) !== null;
  const own = variants.map((variant, at) => ({
    condition: conditionOf(variant),
    isIn:
      variantChoices[variant.id] ??
      (outside.length === 0 && (method !== 'abx' || at <= Number(isSilent))),
  }));
  const referenceOffer = {
    condition: reference,
    isIn: needsReference || (variantChoices[reference.id] ?? !isSilent),
  };
  const offers = hasReference ? [...(needsReference ? [] : [referenceOffer]), ...own] : [];

  const made = (some: Design['offers']): [Condition, string][] =>
    some.filter(({ isIn }) => isIn && hasReference).map(({ condition }) => [condition, REFERENCE]);
  const wanted = [
    ...made([referenceOffer]),
    ...outside.map((each): [Condition, string] => [outsideCondition(each), each]),
    ...made(own),
  ];
  const items = rows
    .filter((row) => missingFrom(row, columns).length === 0)
    .map((row) => ({
      name: row.name,
      versions: wanted.flatMap(([condition, column]) => {
        const file = row.files.get(column);
        return file ? { condition, sound: file.source } : [];
      }),
    }));
  return { openFile, columns, rows, offers, conditions: wanted.map(([each]) => each), items };
}
