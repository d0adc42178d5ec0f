import { conditionById, counted, isGraded, listed, trialsOf } from '../pages.ts';
import { METHOD_NAMES, type ListeningTest, type Method } from '../test-record.ts';

/** ITU-R BS.1534-3 advises no more, as listeners tire and forget. */
export const LONGEST_SECONDS = 12;
/** ITU-R BS.1534-3, for one trial. */
const MOST_IN_MUSHRA = 12;
const FEWEST_ITEMS = 5;
const ITEMS_PER_SYSTEM = 1.5;

/** ITU-R BS.1534-3 and BS.1116-3 both ask for five items, and for 1.5 times the systems. */
export function itemAdvice(method: Method, items: number, systems: number): string[] {
  const wanted = Math.max(FEWEST_ITEMS, Math.ceil(ITEMS_PER_SYSTEM * systems));
  if (method === 'abx' || items >= wanted) return [];
  const standard = method === 'bs1116' ? 'BS.1116-3' : 'BS.1534-3';
  return [
    `With ${counted(items, 'sound')}, the test has too few items for a general finding. ` +
      `For ${counted(systems, 'system')}, ITU-R ${standard} asks for at least ${wanted}.`,
  ];
}

/** Where a test falls short of what its method's standard asks. */
export function adviceOn({ description, audio }: ListeningTest): string[] {
  const graded = trialsOf(description).filter(isGraded);
  return [...new Set(graded.map(({ method }) => method))].flatMap((method) => {
    const trials = graded.filter((trial) => trial.method === method);
    const sounds = [...new Set(trials.map(({ sound }) => sound))];
    const roles = [...new Set(trials.flatMap(({ conditions }) => conditions))].map(
      (id) => conditionById(description, id).role,
    );
    const systems = roles.filter((role) => role === 'variant').length;
    const advice = itemAdvice(method, sounds.length, systems);
    if (method !== 'mushra') return advice;

    const long = sounds.filter((sound) =>
      [...audio[sound].values()].some(
        ({ channels, sampleRate }) => channels[0].length > LONGEST_SECONDS * sampleRate,
      ),
    );
    if (long.length > 0) {
      const names = listed(long.map((sound) => `“${description.sounds[sound].name}”`));
      advice.push(`ITU-R BS.1534-3 advises at most ${LONGEST_SECONDS} s, unlike ${names}.`);
    }
    if (trials.some(({ conditions }) => conditions.length > MOST_IN_MUSHRA)) {
      advice.push(`ITU-R BS.1534-3 allows at most ${MOST_IN_MUSHRA} versions in a trial.`);
    }
    if (!roles.includes('anchor')) {
      advice.push(`The ${METHOD_NAMES[method]} trials have none of the standard’s anchors.`);
    }
    return advice;
  });
}
