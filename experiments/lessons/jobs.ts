import { projectPicture } from './consistency.ts';
import { compareGradients } from './gradients.ts';
import { raceMethods, searchPhase } from './griffin-lim.ts';
import { compareRepairs } from './healing.ts';
import { runHeap } from './heap.ts';
import { fillByHand, fillByHeal } from './inpainting.ts';
import { invertMel } from './mel.ts';
import { assign, markResult, markRivals } from './own-algorithm.ts';
import { assignVariant, markVariant } from './own-variant.ts';
import { findPatches } from './patches.ts';
import { tracePicture } from './pictures.ts';
import { tryLattice } from './resolution.ts';
import { analyseSound } from './stft.ts';
import { rebuildOnce, survey } from './trade.ts';
import { replacePhase } from './why-phase.ts';

/** What the lessons' worker can do. Each takes plain data and the kernels. */
export const LESSON_JOBS = {
  analyseSound,
  assign,
  assignVariant,
  compareGradients,
  compareRepairs,
  fillByHand,
  fillByHeal,
  findPatches,
  invertMel,
  markResult,
  markRivals,
  markVariant,
  projectPicture,
  raceMethods,
  rebuildOnce,
  replacePhase,
  runHeap,
  searchPhase,
  survey,
  tracePicture,
  tryLattice,
};

export type JobName = keyof typeof LESSON_JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof LESSON_JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<(typeof LESSON_JOBS)[Name]>;
