import { ALGORITHMS, DEFAULT_RETRIEVAL } from '../../dsp/retrieval/algorithms.ts';
import type { TransformSettings } from '../../dsp/transform/settings.ts';
import type { Recipe } from '../document.ts';
import { activeEdits, isSpectral, isWaveform, kindOf } from '../edits/edit.ts';
import type { Edit, SpectralEdit, TimelineEdit, WaveformEdit } from '../edits/edit.ts';
import { isRepair, type Settings } from '../settings.ts';

/** A run of edits on one transform: analyse, edit the magnitudes, find the phase, synthesise. */
export interface SpectralStep {
  type: 'spectral';
  settings: Settings;
  edits: SpectralEdit[];
}

/** A step turns a sound into a sound. */
export type Step =
  | SpectralStep
  | { type: 'waveform'; edit: WaveformEdit }
  | { type: 'timeline'; edit: TimelineEdit };

/** The step of a Lab document in which the phase is thrown away. */
export function isStudy(step: Step | null): step is SpectralStep {
  return step?.type === 'spectral' && !isRepair(step.settings);
}

function isWarp(edit: Edit): boolean {
  return isSpectral(edit) && kindOf(edit).warp !== undefined;
}

function setsLevel(edit: Edit): boolean {
  return isWaveform(edit) && kindOf(edit).setsLevel === true;
}

function repairSettings(settings: Settings, transform: TransformSettings): Settings {
  const { window, fftSize, hop, gabor } = transform;
  const own: Settings = { ...settings, window, fftSize, hop, gabor, rebuild: 'needed' };
  const fits = gabor?.lattice !== 'hex' || !ALGORITHMS[settings.algorithm].needsRectangularLattice;
  return fits ? own : { ...own, ...DEFAULT_RETRIEVAL };
}

/** The same step object for the same edit and settings, so that a plan knows it at a glance. */
const madeSteps = new WeakMap<
  SpectralEdit,
  { settings: Settings; keeps: boolean; step: SpectralStep }
>();

function repairStep(edit: SpectralEdit, settings: Settings, keeps: boolean): SpectralStep {
  const made = madeSteps.get(edit);
  if (made?.settings === settings && made.keeps === keeps) return made.step;
  const own = edit.kind === 'array' ? { ...edit, gabor: null } : keeps && edit.transform;
  const step: SpectralStep = {
    type: 'spectral',
    settings: repairSettings(settings, own || settings),
    edits: [edit],
  };
  madeSteps.set(edit, { settings, keeps, step });
  return step;
}

/** Each edit is a step, but for stretches and shifts in a row, which lose less when made at once. */
function stepForEach(edits: Edit[], settings: Settings, keepTransforms: boolean): Step[] {
  const steps: Step[] = [];
  for (const edit of edits) {
    const last = steps.at(-1);
    if (!isSpectral(edit)) {
      steps.push(isWaveform(edit) ? { type: 'waveform', edit } : { type: 'timeline', edit });
    } else if (isWarp(edit) && last?.type === 'spectral' && last.edits.every(isWarp)) {
      steps[steps.length - 1] = { ...last, edits: [...last.edits, edit] };
    } else {
      steps.push(repairStep(edit, settings, keepTransforms));
    }
  }
  return steps;
}

/**
 * The edits that Lab studies: the last run of spectral ones, if only levels and times are edited
 * after it. Otherwise the run is empty, and lies before the level is set, so that a peak holds.
 */
function studiedRun(edits: Edit[]): { start: number; end: number } {
  const isRewriting = (edit: Edit): boolean =>
    isSpectral(edit) || (isWaveform(edit) && !setsLevel(edit));
  const end = edits.findLastIndex(isRewriting) + 1;
  const start = edits.slice(0, end).findLastIndex((edit) => !isSpectral(edit)) + 1;
  if (start < end) return { start, end };
  const firstLevel = edits.findIndex((edit, index) => index >= end && setsLevel(edit));
  const place = firstLevel < 0 ? edits.length : firstLevel;
  return { start: place, end: place };
}

/** The chain of steps that a recipe stands for. */
export function stepsOf({ settings, edits: all }: Recipe): Step[] {
  const edits = activeEdits(all);
  if (isRepair(settings)) return stepForEach(edits, settings, true);
  const { start, end } = studiedRun(edits);
  return [
    ...stepForEach(edits.slice(0, start), settings, false),
    { type: 'spectral', settings, edits: edits.slice(start, end).filter(isSpectral) },
    ...stepForEach(edits.slice(end), settings, false),
  ];
}

/** The same chain with no phase thrown away, which gives the sound that a Lab document aims at. */
export function stepsKeepingPhase({ settings, edits }: Recipe): Step[] {
  return stepForEach(activeEdits(edits), settings, isRepair(settings));
}
