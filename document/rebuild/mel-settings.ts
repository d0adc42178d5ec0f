import { JOINT_ITERATIONS } from '../../dsp/mel/joint.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import type { Recipe } from '../document.ts';
import { arrayAmong } from '../edits/array.ts';
import { isRepair, type Settings } from '../settings.ts';

/** Whether a recipe's sound is rebuilt from mel bands: those of an array, or those that Lab asks for. */
export function goesThroughMel({ settings, edits }: Recipe): boolean {
  const isAsked = settings.melBands !== undefined && !isRepair(settings);
  return isAsked || arrayAmong(edits)?.mel !== undefined;
}

/** `iterations` counts the joint iterations, unless the algorithm has iterations of its own. */
export function jointIterations({ algorithm, iterations }: Settings): number {
  const { isBaseline, iterations: own } = ALGORITHMS[algorithm];
  if (isBaseline) return 0;
  return own || iterations === null ? JOINT_ITERATIONS.default : iterations;
}
