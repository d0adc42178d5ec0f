import { describe, expect, test } from 'vitest';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { mono, noise } from '../../dsp/testing/signals.ts';
import { readSettings } from '../course/fields.ts';
import { CONSISTENCY } from './consistency.ts';
import { framing } from './framing.ts';
import { GRADIENTS } from './gradients.ts';
import { GRIFFIN_LIM } from './griffin-lim.ts';
import { HEALING } from './healing.ts';
import { HEAP } from './heap.ts';
import { INPAINTING } from './inpainting.ts';
import { LESSON_JOBS } from './jobs.ts';
import { MEL } from './mel.ts';
import { OWN_ALGORITHM } from './own-algorithm.ts';
import { PATCHES } from './patches.ts';
import { PICTURES } from './pictures.ts';
import { RESOLUTION } from './resolution.ts';
import { STFT } from './stft.ts';
import { TRADE } from './trade.ts';
import { WHY_PHASE } from './why-phase.ts';

const FIRST_JOBS = {
  analyseSound: STFT,
  replacePhase: WHY_PHASE,
  projectPicture: CONSISTENCY,
  tracePicture: PICTURES,
  searchPhase: GRIFFIN_LIM,
  compareGradients: GRADIENTS,
  runHeap: HEAP,
  findPatches: PATCHES,
  rebuildOnce: TRADE,
  tryLattice: RESOLUTION,
  invertMel: MEL,
  compareRepairs: HEALING,
  fillByHand: INPAINTING,
  markRivals: OWN_ALGORITHM,
};

const SOUNDS = {
  'three samples at 8 kHz': { ...noise(3), sampleRate: 8000 },
  'silence at 11,025 Hz': { ...mono(2000, () => 0), sampleRate: 11025 },
  '50 ms of noise at 96 kHz': { ...noise(4800), sampleRate: 96000 },
};

/** Every picture, sound and figure within an output. The points of a chart may be NaN. */
function isAllFinite(value) {
  if (ArrayBuffer.isView(value)) return value.every(Number.isFinite);
  if (typeof value === 'number') return Number.isFinite(value);
  if (!value || typeof value !== 'object') return true;
  return Object.entries(value).every(
    ([key, part]) => /^(convergence|errors)Db$/.test(key) || isAllFinite(part),
  );
}

describe.each(Object.entries(SOUNDS))('a student’s own sound of %s', (_, sound) => {
  test.each(Object.entries(FIRST_JOBS))('gives finite figures in %s', (name, { fields }) => {
    const { settings } = readSettings(fields, { iterations: '1' });
    const input = { ...settings, sound, lender: sound, settings: framing(sound.sampleRate) };
    const kernels = defaultKernels();
    expect(kernels.scoped(() => isAllFinite(LESSON_JOBS[name](input, kernels)))).toBe(true);
  });
});
