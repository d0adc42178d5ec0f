import { fromDb } from '../../dsp/decibels.ts';
import { ALGORITHMS, DEFAULT_RETRIEVAL } from '../../dsp/retrieval/algorithms.ts';
import { transformOf, type TransformSettings } from '../../dsp/transform/settings.ts';
import type { Recipe } from '../document.ts';
import { activeEdits, isSpectral, isTimeline, isWaveform, kindOf } from '../edits/edit.ts';
import type { Edit, SpectralEdit, TimelineEdit, WaveformEdit } from '../edits/edit.ts';
import { isLayer, layerEdit, RECORDING, type LayerEdit } from '../edits/layer.ts';
import { isRepair, type Settings } from '../settings.ts';

/** A run of edits on one transform: analyse, edit the magnitudes, find the phase, synthesise. */
export interface SpectralStep {
  type: 'spectral';
  settings: Settings;
  edits: SpectralEdit[];
}

/** A step turns a sound into a sound: that of the recording, unless it names another layer. */
export type Step = {
  layer?: string;
  /** How many of the steps just before make the same edit on other layers. */
  repeat?: number;
} & (
  | SpectralStep
  | { type: 'waveform'; edit: WaveformEdit }
  | { type: 'timeline'; edit: TimelineEdit }
  /** Adds to its layer what the step before has taken away. */
  | { type: 'lift' }
  /** Makes one sound of all layers, each with its gain. */
  | { type: 'mixdown'; gains: [layer: string, gain: number][] }
);

/** The step of a Lab document in which the phase is thrown away. */
export function isStudy(step: Step | null): step is SpectralStep {
  return step?.type === 'spectral' && !isRepair(step.settings);
}

export function isWarp(edit: Edit): boolean {
  return isSpectral(edit) && kindOf(edit).warp !== undefined;
}

export function setsLevel(edit: Edit): boolean {
  return isWaveform(edit) && kindOf(edit).setsLevel === true;
}

function repairSettings(settings: Settings, transform: TransformSettings): Settings {
  const own: Settings = {
    ...settings,
    ...transformOf(transform),
    melBands: undefined,
    rebuild: 'needed',
  };
  const fits =
    own.gabor?.lattice !== 'hex' || !ALGORITHMS[settings.algorithm].needsRectangularLattice;
  return fits ? own : { ...own, ...DEFAULT_RETRIEVAL };
}

/** The same objects for the same edit and settings, so that a plan need not digest them again. */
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

function layerGains(entries: LayerEdit[]): [string, number][] {
  const all = entries.some(({ key }) => key === RECORDING)
    ? entries
    : [layerEdit(RECORDING, ''), ...entries];
  const isAnySoloed = all.some(({ soloed }) => soloed);
  return all
    .map(({ key, gainDb, muted, soloed }): [string, number] => [
      key,
      (isAnySoloed ? soloed : !muted) ? fromDb(gainDb) : 0,
    ])
    .sort(([a], [b]) => Number(b === RECORDING) - Number(a === RECORDING));
}

/** Normalising sets the level of the mix, so with layers it comes last. */
export function normalisesMix(edit: Edit): boolean {
  return setsLevel(edit) && isWaveform(edit) && !!kindOf(edit).survey && edit.layer === undefined;
}

/** Edits of time reach every layer, and so do those of level that name none. */
function layeredSteps(edits: Edit[], settings: Settings, study: Step[]): Step[] {
  const gains = layerGains(edits.filter(isLayer));
  const steps = edits.flatMap((edit): Step[] => {
    if (isLayer(edit) || normalisesMix(edit)) return [];
    const [step] = stepForEach([edit], settings, isRepair(settings));
    const isForAll = isTimeline(edit) || isWarp(edit) || (setsLevel(edit) && !edit.layer);
    if (isForAll) return gains.map(([layer], repeat) => ({ ...step, layer, repeat }));
    const own = { ...step, layer: edit.layer ?? RECORDING };
    return edit.toLayer ? [own, { type: 'lift', layer: edit.toLayer }] : [own];
  });
  const last = stepForEach(edits.filter(normalisesMix), settings, false);
  return [...steps, { type: 'mixdown', gains }, ...study, ...last];
}

function repairSteps(edits: Edit[], settings: Settings): Step[] {
  if (edits.some(isLayer)) return layeredSteps(edits, settings, []);
  return stepForEach(edits, settings, isRepair(settings));
}

/** The chain of steps that a recipe stands for. A step holds only edits that are heard. */
export function stepsOf({ settings, edits: all }: Recipe): Step[] {
  const edits = activeEdits(all);
  if (isRepair(settings)) return repairSteps(edits, settings);
  if (edits.some(isLayer))
    return layeredSteps(edits, settings, [{ type: 'spectral', settings, edits: [] }]);
  const { start, end } = studiedRun(edits);
  return [
    ...stepForEach(edits.slice(0, start), settings, false),
    { type: 'spectral', settings, edits: edits.slice(start, end).filter(isSpectral) },
    ...stepForEach(edits.slice(end), settings, false),
  ];
}

/** The same chain with no phase thrown away, which gives the sound that a Lab document aims at. */
export function stepsKeepingPhase({ settings, edits }: Recipe): Step[] {
  return repairSteps(activeEdits(edits), settings);
}
