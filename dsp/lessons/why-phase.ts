import { analyseFrames } from '../edits/source-frames.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { errorDb } from '../metrics/error.ts';
import { fillRandomPhase, hash } from '../random.ts';
import { resampled } from '../resample.ts';
import type { TransformSettings } from '../transform/settings.ts';
import { readerOf, type Sound } from '../sound.ts';
import { frameStart, framesTouching } from '../transform/grid.ts';
import { allocateSignal, edgeGain, synthesise } from '../transform/overlap-add.ts';
import { createStft } from '../transform/stft.ts';
import { closeUpOf, type CloseUp } from './close-up.ts';

export type PhaseSource = 'original' | 'zero' | 'random' | 'swapped';

interface PhaseTrial {
  sound: Sound;
  /** Lends its phase when that is `swapped`. */
  other: Sound;
  source: PhaseSource;
  settings: TransformSettings;
}

interface Rephased {
  result: Sound;
  errorDb: number | null;
}

interface PhaseOutcome extends Rephased {
  original: Sound;
  /** The other half of a swap: the other sound's magnitude under this one's phase. */
  converse: Sound | null;
  before: CloseUp;
  after: CloseUp;
  /** The phase that went in, in turns of π, on the cells of `before`. */
  given: Float32Array;
}

/** Keeps a sound's magnitude, gives it another phase, and analyses what comes out. */
export function replacePhase(trial: PhaseTrial, kernels: Kernels): PhaseOutcome {
  const { sound, source, settings } = trial;
  const other = source === 'swapped' ? fittedTo(sound, trial.other) : null;
  const donor = source === 'zero' || source === 'random' ? source : (other ?? sound);
  const before = closeUpOf(kernels, sound, settings);
  const given = new Float32Array(before.phase.length);
  const rephased = rephase(kernels, sound, donor, settings, (frame, phase) => {
    if (frame < 0 || frame >= before.frames) return;
    given.set(phase.subarray(0, before.bins), frame * before.bins);
  });
  return {
    ...rephased,
    original: sound,
    converse: other && rephase(kernels, other, sound, settings).result,
    before,
    after: closeUpOf(kernels, rephased.result, settings),
    given: given.map((radians) => radians / Math.PI),
  };
}

function rephase(
  kernels: Kernels,
  sound: Sound,
  donor: Sound | 'zero' | 'random',
  settings: TransformSettings,
  onPhase?: (frame: number, phase: Float32Array) => void,
): Rephased {
  return kernels.scoped(() => {
    const transform = createStft(kernels, settings);
    const { grid } = transform;
    const { length } = sound.channels[0];
    const frames = framesTouching(grid, { start: 0, end: length });
    const spectraOf = (of: Sound): Float32Array[] =>
      analyseFrames(transform, readerOf(of), 0, frames);

    const spectra = spectraOf(sound);
    const lent = typeof donor === 'string' ? null : spectraOf(donor);
    const phase = kernels.allocate(grid.stride);
    const magnitudes = spectra.map((spectrum, row) => {
      const magnitude = kernels.allocate(grid.stride);
      kernels.magnitude(spectrum, magnitude);
      if (lent) kernels.phase(lent[row], phase);
      if (donor === 'random') fillRandomPhase(hash(1, row), phase);
      kernels.fromPolar(magnitude, phase, spectrum);
      onPhase?.(frames.start + row, phase);
      return magnitude;
    });

    const signal = allocateSignal(transform, spectra.length);
    synthesise(transform, frames.start, spectra, edgeGain(transform, frames, length), signal);
    const start = -frameStart(grid, frames.start);
    const result = { ...sound, channels: [signal.slice(start, start + length)] };

    const sums = { squaredError: 0, energy: 0 };
    const [reached, silence] = [kernels.allocate(grid.stride), kernels.allocate(grid.stride)];
    spectraOf(result).forEach((spectrum, row) => {
      kernels.magnitude(spectrum, reached);
      sums.squaredError += kernels.squaredDistance(magnitudes[row], reached);
      sums.energy += kernels.squaredDistance(magnitudes[row], silence);
    });
    return { result, errorDb: errorDb(sums) };
  });
}

/** The other sound at this one's sample rate, cut or repeated to its length. */
function fittedTo({ sampleRate, channels: [{ length }] }: Sound, other: Sound): Sound {
  const ratio = other.sampleRate / sampleRate;
  const once = new Float32Array(Math.max(Math.round(other.channels[0].length / ratio), 1));
  resampled(readerOf(other), ratio).read(0, 0, once);
  return { sampleRate, channels: [Float32Array.from({ length }, (_, i) => once[i % once.length])] };
}
