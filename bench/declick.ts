import { render } from '../document/library/render.ts';
import { declickEdit } from '../document/edits/waveform/declick.ts';
import { findProblems } from '../document/problems/find.ts';
import { readerOf, overlaps, type Sound, type Span } from '../dsp/sound.ts';
import { resampled } from '../dsp/resample.ts';
import { differenceDb } from '../dsp/testing/measure.ts';
import { CLICK_SHAPES, withClicks, type ClickRecipe } from '../experiments/clicks.ts';
import { mean, recording, RECORDINGS } from './corpus.ts';
import { printRow } from './table.ts';

const PEAK = 0.7;
const SEEDS = [1, 2, 3];
/** A click is loud if its peak passes the RMS of the sound within this time of it. */
const AROUND_SECONDS = 0.01;

function atPeak({ sampleRate, channels: [samples] }: Sound): Sound {
  const gain = PEAK / samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return { sampleRate, channels: [samples.map((sample) => gain * sample)] };
}

function atRate(sound: Sound, sampleRate: number): Sound {
  const reader = resampled(readerOf(sound), sound.sampleRate / sampleRate);
  const samples = new Float32Array(reader.length);
  reader.read(0, 0, samples);
  return { sampleRate, channels: [samples] };
}

export function declicked(source: Sound): Sound {
  return render({ source, settings: { rebuild: 'needed' }, edits: [declickEdit()] }).sound;
}

function isLoud(clean: Float32Array, damaged: Float32Array, click: Span, reach: number): boolean {
  const around = clean.subarray(Math.max(click.start - reach, 0), click.end + reach);
  const rms = Math.sqrt(around.reduce((sum, sample) => sum + sample ** 2, 0) / around.length);
  return damaged
    .subarray(click.start, click.end)
    .some((sample, n) => Math.abs(sample - clean[click.start + n]) > rms);
}

/** Adds clicks to a recording, and then finds and mends them. */
export function trial(sound: Sound, recipe: ClickRecipe): Record<string, number> {
  const { sampleRate, channels } = atPeak(sound);
  const { samples, clicks } = withClicks(channels[0], sampleRate, recipe);
  const source = { sampleRate, channels: [samples] };
  const found = findProblems(readerOf(source), undefined, ['click']).map((problem) => ({
    start: problem.startSeconds * sampleRate,
    end: problem.endSeconds * sampleRate,
  }));
  const reach = Math.round(AROUND_SECONDS * sampleRate);
  const loud = clicks.filter((click) => isLoud(channels[0], samples, click, reach));
  return {
    damagedDb: -differenceDb(samples, channels[0]),
    mendedDb: -differenceDb(declicked(source).channels[0], channels[0]),
    foundPercent:
      (100 * loud.filter((click) => found.some((at) => overlaps(at, click))).length) / loud.length,
  };
}

function printTrials(label: string, sounds: Sound[], recipe: ClickRecipe, seeds = [1]): void {
  const trials = seeds.flatMap((seed) =>
    sounds.map((sound, index) => trial(sound, { ...recipe, seed: 100 * seed + index })),
  );
  printRow(label, ...Object.keys(trials[0]).map((key) => mean(trials.map((each) => each[key]))));
}

function cpuSeconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** The recordings at 44.1 kHz, one after another and again, with clicks. */
function recordSide(sounds: Sound[], seconds: number): Sound {
  const parts = sounds.filter(({ sampleRate }) => sampleRate === 44100).map(atPeak);
  const clean = new Float32Array(seconds * 44100);
  for (let at = 0, index = 0; at < clean.length; index++) {
    const [part] = parts[index % parts.length].channels;
    clean.set(part.subarray(0, clean.length - at), at);
    at += part.length;
  }
  return { sampleRate: 44100, channels: [withClicks(clean, 44100).samples] };
}

export function benchDeclick(): void {
  const sounds = RECORDINGS.map(recording);
  console.log('\nDeclick, as means over the corpus (targets: 45 dB, and 95% of loud clicks found)');
  printRow('Clicks', 'Damaged dB', 'Mended dB', 'Found %');
  for (const [name, shape] of Object.entries(CLICK_SHAPES)) {
    printTrials(name, sounds, { shape }, name === 'noise' ? SEEDS : undefined);
  }
  printTrials('noise, 50 a second', sounds, { perSecond: 50 });
  for (const rate of [16000, 96000]) {
    printTrials(
      `noise, ${rate} Hz`,
      sounds.map((sound) => atRate(sound, rate)),
      {},
    );
  }
  const untouched = sounds.filter(
    (sound) => differenceDb(declicked(sound).channels[0], sound.channels[0]) === -Infinity,
  );
  console.log(`${untouched.length} of ${sounds.length} clean recordings come back bit-identical.`);
  benchDeclickSpeed(sounds);
}

function benchDeclickSpeed(sounds: Sound[]): void {
  // A first run goes mostly on compiling.
  findProblems(readerOf(recordSide(sounds, 20)));
  console.log('\nSeconds of sound in a second of one core (targets: 50 to find, 10 to declick)');
  printRow('Length', 'Find all', 'Declick');
  for (const seconds of [60, 600]) {
    const side = recordSide(sounds, seconds);
    const times = [() => findProblems(readerOf(side)), () => declicked(side)].map(cpuSeconds);
    printRow(`${seconds / 60} min`, ...times.map((time) => seconds / time));
  }
}
