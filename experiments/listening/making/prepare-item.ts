import { withChannels } from '../../../dsp/channels.ts';
import { fromDb } from '../../../dsp/decibels.ts';
import { InputError } from '../../../dsp/input-error.ts';
import { defaultKernels } from '../../../dsp/kernels/default.ts';
import { findDelay, MOST_DELAY_SECONDS } from '../../../dsp/metrics/delay.ts';
import { loudnessLufs } from '../../../dsp/metrics/loudness.ts';
import { scoreSounds } from '../../../dsp/metrics/score.ts';
import { resampled } from '../../../dsp/resample.ts';
import { readerOf, shapeOf, silenceOf, type Sound, type Span } from '../../../dsp/sound.ts';
import { anchorTaps, filterInto, isAnchorPointless, type Anchor } from '../anchors.ts';
import { SCORES } from '../objective-scores.ts';
import type { Condition, Method, Preparation, TestItem } from '../test-record.ts';

export interface Version {
  condition: Condition;
  sound: Sound;
  /** For one of Phasebrush's own variants, which is in time with its reference. */
  errorDb?: number | null;
  /** The whole length, where `sound` holds only as much as can be used. */
  seconds?: number;
}

export interface ItemTask {
  name: string;
  method: Method;
  /** The reference, if there is one, comes first. */
  versions: Version[];
  anchors: Anchor[];
  preparation: Preparation;
}

/** A version as it was given. Delay and level are against the item's first version. */
export interface Finding {
  item: string;
  condition: string;
  sampleRate: number;
  channels: number;
  seconds: number;
  /** Null for MOS, which has no use for it. */
  delayMs: number | null;
  levelDb: number;
}

export interface PreparedItem {
  item: TestItem;
  conditions: Condition[];
  /** Equally loud, unless levels are to be left alone. */
  audio: Map<string, Sound>;
  loudnessLufs: number;
  findings: Finding[];
  warnings: string[];
}

/** A version that lacks no more than this shortens the others. Silence would give it away. */
const MOST_TRIMMED_SECONDS = 0.25;
/** An anchor that removes less of the energy can hardly be told from the reference. */
const LEAST_REMOVED = 1e-5;

const lengthOf = ({ channels }: Sound): number => channels[0].length;

/** Brings the versions of one item to one rate, time, length and loudness, and adds its anchors. */
export function prepareItem(task: ItemTask): PreparedItem {
  const { name, method, versions, preparation } = task;
  const warnings: string[] = [];
  const warn = (text: string): number => warnings.push(`“${name}”: ${text}`);
  const sampleRate = Math.max(...versions.map(({ sound }) => sound.sampleRate));
  const channelCount = Math.max(...versions.map(({ sound }) => sound.channels.length));
  const longest = Math.round((preparation.longestSeconds ?? Infinity) * sampleRate);
  const needed = longest + MOST_DELAY_SECONDS * sampleRate;
  const sounds = versions.map(({ sound }) => converted(sound, sampleRate, channelCount, needed));

  const hasReference = versions[0].condition.role === 'reference';
  // MOS plays each version by itself, so it needs neither one time nor one length.
  const isSwitched = method !== 'mos';
  const delays = versions.map(({ errorDb }, at) =>
    at === 0 || errorDb !== undefined || !isSwitched ? 0 : delayOf(sounds[at], sounds[0]),
  );
  const shifts = delays.map((delay, at) => {
    if (!preparation.aligns) return 0;
    if (method !== 'preference' || !cutsSound(sounds[at], delay)) return delay;
    warn(`“${versions[at].condition.label}” has a timing of its own, and is not shifted.`);
    return 0;
  });
  const lengths = versions.map(
    ({ sound, seconds }) => seconds ?? lengthOf(sound) / sound.sampleRate,
  );
  const ends = lengths.map((seconds, at) => Math.round(seconds * sampleRate) - shifts[at]);
  const span = sharedSpan(shifts, ends, method !== 'preference' && hasReference, sampleRate);
  const spans = ends.map((end) => (isSwitched ? span : { start: 0, end }));
  if (spans.some(({ start, end }) => end - start > longest)) {
    warn(`only its first ${preparation.longestSeconds} s are used.`);
  }
  const cut = sounds.map((sound, at) => {
    const { start } = spans[at];
    const end = Math.min(spans[at].end, start + longest);
    const { label } = versions[at].condition;
    const lacking = (Math.max(end - ends[at], 0) + Math.max(-shifts[at] - start, 0)) / sampleRate;
    if (lacking > 0) warn(`“${label}” lacks ${lacking.toFixed(2)} s, which silence fills.`);
    const excess = (ends[at] - end) / sampleRate;
    if (end === spans[at].end && excess > MOST_TRIMMED_SECONDS) {
      warn(`the last ${excess.toFixed(2)} s of “${label}” outlast the reference, and are cut.`);
    }
    return partOf(sound, { start: start + shifts[at], end: end + shifts[at] });
  });

  const conditions = versions.map(({ condition }) => condition);
  for (const { id, label, cutoffHz } of task.anchors) {
    if (isAnchorPointless(cutoffHz, versions[0].sound.sampleRate)) {
      warn(`its sample rate is too low for the ${label}, which is left out.`);
      continue;
    }
    const anchor = lowPassed(cut[0], cutoffHz);
    if (removedShare(cut[0], anchor) < LEAST_REMOVED) {
      warn(`it has next to nothing above ${cutoffHz / 1000} kHz, so the ${label} sounds like it.`);
    }
    conditions.push({ id, label, role: 'anchor' });
    cut.push(anchor);
  }

  const levels = cut.map((sound, at) => {
    const lufs = loudnessLufs(sound);
    if (lufs !== null || preparation.level === 'none') return lufs ?? -Infinity;
    throw new InputError(
      `“${name}” is silent under “${conditions[at].label}”. Choose another sound, part or variant.`,
    );
  });
  const quietest = Math.min(...levels);
  if (preparation.level !== 'none') {
    cut.forEach((sound, at) => amplify(sound, fromDb(quietest - levels[at])));
  }

  const errorsDb = Object.fromEntries(
    conditions.map(({ id }, at) => [id, versions.at(at)?.errorDb ?? null]),
  );
  const isRated = method !== 'abx' && method !== 'preference';
  const isInTime = isSwitched && preparation.aligns;
  const scores = isRated && hasReference ? scoresOf(versions, cut, isInTime) : undefined;
  return {
    item: { name, errorsDb, scores },
    conditions,
    audio: new Map(conditions.map(({ id }, at) => [id, cut[at]])),
    loudnessLufs: quietest,
    findings: versions.map(({ condition, sound }, at) => ({
      item: name,
      condition: condition.label,
      sampleRate: sound.sampleRate,
      channels: sound.channels.length,
      seconds: lengths[at],
      delayMs: isSwitched ? (1000 * delays[at]) / sampleRate : null,
      levelDb: at === 0 ? 0 : levels[at] - levels[0],
    })),
    warnings,
  };
}

export function amplify({ channels }: Sound, gain: number): void {
  for (const samples of channels) {
    for (let at = 0; at < samples.length; at++) samples[at] *= gain;
  }
}

function converted(sound: Sound, sampleRate: number, channelCount: number, most: number): Sound {
  const wide = withChannels(readerOf(sound), channelCount);
  const reader = resampled(wide, sound.sampleRate / sampleRate);
  const out = silenceOf({ sampleRate, channelCount, length: Math.min(reader.length, most) });
  out.channels.forEach((samples, channel) => reader.read(channel, 0, samples));
  return out;
}

function partOf(sound: Sound, { start, end }: Span): Sound {
  const part = silenceOf({ ...shapeOf(sound), length: end - start });
  part.channels.forEach((out, channel) => readerOf(sound).read(channel, start, out));
  return part;
}

function energyOf(samples: Float32Array): number {
  return samples.reduce((sum, sample) => sum + sample ** 2, 0);
}

function delayOf(sound: Sound, reference: Sound): number {
  const energies = reference.channels.map(energyOf);
  const loudest = energies.indexOf(Math.max(...energies));
  const [wanted, given] = [reference.channels[loudest], sound.channels[loudest]];
  return findDelay(defaultKernels(), wanted, given, sound.sampleRate);
}

/** Two readings of one text have no true delay, and a shift by a false one would cut off words. */
function cutsSound({ channels: [samples] }: Sound, delay: number): boolean {
  return delay > 0 && energyOf(samples.subarray(0, delay)) > 0.01 * energyOf(samples);
}

/** What all versions play, in the first one's time. */
function sharedSpan(shifts: number[], ends: number[], endsWithFirst: boolean, rate: number): Span {
  const end = endsWithFirst ? ends[0] : Math.max(...ends);
  const most = Math.min(MOST_TRIMMED_SECONDS * rate, end / 4);
  return {
    start: Math.max(0, ...shifts.map((shift) => -shift).filter((late) => late <= most)),
    end: Math.min(end, ...ends.filter((own) => end - own <= most)),
  };
}

function lowPassed(reference: Sound, cutoffHz: number): Sound {
  const taps = anchorTaps(cutoffHz, reference.sampleRate);
  const anchor = silenceOf(shapeOf(reference));
  anchor.channels.forEach((out, channel) => filterInto(reference.channels[channel], taps, 0, out));
  return anchor;
}

function removedShare(reference: Sound, anchor: Sound): number {
  let [removed, energy] = [0, 0];
  for (const [channel, samples] of reference.channels.entries()) {
    removed += energyOf(samples.map((sample, at) => sample - anchor.channels[channel][at]));
    energy += energyOf(samples);
  }
  return removed / energy;
}

function scoresOf(versions: Version[], sounds: Sound[], isInTime: boolean): TestItem['scores'] {
  const measured = versions.slice(1).map(({ condition }, at) => ({
    id: condition.id,
    values: scoreSounds(defaultKernels(), sounds[0], sounds[at + 1], { align: !isInTime }),
  }));
  return Object.fromEntries(
    SCORES.map(({ key }) => {
      const entries = measured.map(({ id, values }) => [id, values[key]]);
      return [key, Object.fromEntries(entries.filter(([, value]) => Number.isFinite(value)))];
    }),
  );
}
