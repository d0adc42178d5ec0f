import { fromDb, toDb } from '../../../dsp/decibels.ts';
import { InputError } from '../../../dsp/input-error.ts';
import { peakOf } from '../../../formats/audio/clipping.ts';
import * as v from 'valibot';
import { description as schema, faultOfDesign } from '../description-schema.ts';
import { listed, trialsOf } from '../pages.ts';
import { grouped } from '../result-sets.ts';
import type { Condition, ListeningTest, Preparation, TestDescription } from '../test-record.ts';
import { adviceOn } from './advice.ts';
import { amplify, type Finding, type PreparedItem } from './prepare-item.ts';

export interface MadeTest extends ListeningTest {
  /** For the author alone, as they name conditions. */
  warnings: string[];
  findings: Finding[];
}

/** The programme loudness of EBU R 128. */
const COMMON_LUFS = -23;
/** Well inside what a zip archive and a browser can hold. */
const MOST_BYTES = 2 ** 31;
/** Smaller differences are not worth a warning. */
const NOTICEABLE = { delayMs: 1, levelDb: 0.5 };

const ROLES: Condition['role'][] = ['reference', 'variant', 'anchor'];

/** Every condition of the items once: the reference, the variants, the anchors. */
function conditionsOf(items: PreparedItem[]): Condition[] {
  const byId = grouped(
    items.flatMap(({ conditions }) => conditions),
    ({ id }) => id,
  );
  return [...byId.values()]
    .map(([first]) => first)
    .sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
}

/** Joins prepared items, whose levels it changes in place, and the pages that present them. */
export function assembleTest(
  design: Omit<TestDescription, 'conditions' | 'sounds' | 'method'> & { preparation: Preparation },
  items: PreparedItem[],
): MadeTest {
  const description: TestDescription = {
    ...design,
    method: trialsOf(design).at(0)?.method ?? 'mushra',
    conditions: conditionsOf(items),
    sounds: items.map(({ item }) => item),
  };
  // What could not be read back must not be written.
  const issue = v.safeParse(schema, description, { abortEarly: true }).issues?.[0];
  const fault = issue ? `${v.getDotPath(issue)}: ${issue.message}` : faultOfDesign(description);
  if (fault) throw new InputError(`The test cannot be made: ${fault}.`);
  const channels = items.flatMap(({ audio }) => [...audio.values()].flatMap((x) => x.channels));
  if (channels.reduce((sum, { byteLength }) => sum + byteLength, 0) > MOST_BYTES) {
    throw new InputError('The test would hold over 2 GB of sound. Use fewer or shorter sounds.');
  }

  const findings = items.flatMap((item) => item.findings);
  const test = { description, audio: items.map(({ audio }) => audio) };
  const warnings = [
    ...items.flatMap((item) => item.warnings),
    ...differencesAmong(items, design.preparation),
    ...setLevels(items, design.preparation),
    ...adviceOn(test),
  ];
  return { ...test, warnings, findings };
}

function peakOfItem({ audio }: PreparedItem): number {
  return Math.max(...[...audio.values()].flatMap(({ channels }) => channels.map(peakOf)));
}

/** Clipping would mark a version, so where one overshoots, all that match it come down alike. */
function setLevels(items: PreparedItem[], { level }: Preparation): string[] {
  const peaks = items.map(peakOfItem);
  if (level === 'none') {
    return items.flatMap(({ item }, at) =>
      peaks[at] > 1
        ? `“${item.name}” peaks ${toDb(peaks[at]).toFixed(1)} dB over full scale, and clips at full volume.`
        : [],
    );
  }
  const gains = items.map(({ loudnessLufs }) =>
    level === 'all' ? fromDb(COMMON_LUFS - loudnessLufs) : 1,
  );
  const overshoots = peaks.map((peak, at) => Math.max(peak * gains[at], 1));
  for (const [at, { audio }] of items.entries()) {
    const overshoot = level === 'all' ? Math.max(...overshoots) : overshoots[at];
    for (const sound of audio.values()) amplify(sound, gains[at] / overshoot);
  }
  return [];
}

/** A sentence for each condition that differs from the first in more than its quality. */
function differencesAmong(items: PreparedItem[], { aligns, level }: Preparation): string[] {
  const pairs = items.flatMap(({ findings: [first, ...others] }) =>
    others.map((own) => ({ first, own })),
  );
  return [...grouped(pairs, ({ own }) => own.condition)].flatMap(([condition, compared]) => {
    const largest = (value: (own: Finding, first: Finding) => number): number =>
      Math.max(...compared.map(({ own, first }) => Math.abs(value(own, first))));
    const delayMs = largest((own) => own.delayMs ?? 0);
    const levelDb = largest((own) => own.levelDb);
    const seconds = largest((own, first) => own.seconds - first.seconds);
    const differences = [
      largest((own, first) => own.sampleRate - first.sampleRate) > 0 &&
        'sample rate (all are brought to the highest)',
      largest((own, first) => own.channels - first.channels) > 0 &&
        'channels (the fewer are repeated)',
      seconds >= 0.001 && `length by up to ${seconds.toFixed(3)} s`,
      delayMs >= NOTICEABLE.delayMs &&
        `delay by up to ${delayMs.toFixed(1)} ms (${aligns ? 'now aligned' : 'not aligned'})`,
      levelDb >= NOTICEABLE.levelDb &&
        `loudness by up to ${levelDb.toFixed(1)} LU (${level === 'none' ? 'not' : 'now'} matched)`,
    ].filter((text) => text !== false);
    if (differences.length === 0) return [];
    return `“${condition}” differs from “${compared[0].first.condition}” in ${listed(differences)}.`;
  });
}
