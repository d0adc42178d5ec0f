import { ALGORITHMS, parametersOf, startsAtRandom } from '../../dsp/retrieval/algorithms.ts';
import { jointIterations } from '../../document/rebuild/mel-settings.ts';
import type { Settings } from '../../document/settings.ts';
import { describeTransform } from '../../dsp/transform/describe.ts';

/** A phrase for each setting that has an effect, in a fixed order; empty for those that have none. */
function phrasesOf(settings: Settings): string[] {
  const { lookahead, iterations, takesStartPhase } = ALGORITHMS[settings.algorithm];
  const parameters = parametersOf(settings);
  return [
    lookahead ? `look-ahead ${parameters.lookahead}` : '',
    iterations ? `${parameters.iterations} iteration${parameters.iterations > 1 ? 's' : ''}` : '',
    takesStartPhase ? `from ${settings.startPhase.replace('pghi', 'PGHI')}` : '',
    startsAtRandom(settings) ? `seed ${settings.seed}` : '',
    ...describeTransform(settings),
    { everywhere: '', edited: 'where edited', needed: 'Repair' }[settings.rebuild],
    settings.melBands ? `${settings.melBands} mel bands` : '',
    settings.melBands && !iterations ? `${jointIterations(settings)} joint iterations` : '',
    settings.linkChannels ? 'linked' : '',
  ];
}

export function describeSettings(settings: Settings): string {
  return phrasesOf(settings).filter(Boolean).join(' · ');
}

/** Names each by its algorithm, and adds only what tells it from others of the same algorithm. */
export function labelsOf(all: readonly Settings[]): string[] {
  const labels = all.map((settings) => {
    const siblings = all.filter(({ algorithm }) => algorithm === settings.algorithm).map(phrasesOf);
    const telling = phrasesOf(settings).filter(
      (phrase, index) => phrase && siblings.some((other) => other[index] !== phrase),
    );
    return [ALGORITHMS[settings.algorithm].label, ...telling].join(', ');
  });
  return labels.map((label, index) => {
    const twinsBefore = labels.slice(0, index).filter((other) => other === label).length;
    return twinsBefore > 0 ? `${label} (${twinsBefore + 1})` : label;
  });
}
