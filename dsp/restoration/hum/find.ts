import type { Kernels } from '../../kernels/kernels.ts';
import { TWO_PI } from '../../phase.ts';
import { demodulate, EDGE_FRAMES, type Envelope, type Harmonics } from './harmonics.ts';
import { localMean } from './smooth.ts';
import { powers, trackHum, type Track } from './track.ts';

const MAINS_HZ = [50, 60];
/** The nearest notes of the scale lie at 49.0, 51.9, 58.3 and 61.7 Hz, so none is in range. */
const MOST_OFFSET_HZ = 0.6;
const SEARCHED_HARMONICS = 10;
const LEAST_SECONDS = 0.6;
/** A frame agrees with a harmonic if they differ by less than this share of its power. */
const AGREEMENT = 0.12;
/** A harmonic that shows only in the pauses counts if its power is this many times its variance. */
const CLEAR_EVIDENCE = 50;
/** With less than this share of its power in overtones, hum is a lone tone. */
const LONE_SHARE = 0.03;
/** The A-weighting at 60 Hz. A faint lone tone is hardly heard, and is hard to tell from a note. */
const LONE_DISCOUNT_DB = 27;

/** What a few seconds of one channel tell of hum. */
export interface HumSighting {
  /** The mean frequency, or null if no hum stands out. */
  hertz: number | null;
  /** The power of the harmonics that stand out, where a full-scale sine has 1. */
  power: number;
  /** That of the harmonics over the fundamental, and that of the whole sound. */
  overtones: number;
  soundPower: number;
  /** For each mains frequency, the power that its harmonics keep in the quietest moments. */
  floors: number[];
}

/** The offset at which the harmonics' phases stand most still. Level plays no part, so notes count little. */
function steadiestOffsetHz({ hop, envelopes }: Harmonics, sampleRate: number): number {
  const phasors = envelopes.map((own) => {
    const sizes = powers(own).map((power) => Math.sqrt(power) || 1);
    return {
      real: own.real.map((x, at) => x / sizes[at]),
      imaginary: own.imaginary.map((y, at) => y / sizes[at]),
    };
  });
  const frames = phasors[0].real.length;
  const step = sampleRate / (hop * frames) / (2 * SEARCHED_HARMONICS);
  let best = { offset: 0, score: -1 };
  for (let offset = -MOST_OFFSET_HZ; offset <= MOST_OFFSET_HZ; offset += step) {
    let score = 0;
    phasors.forEach(({ real, imaginary }, index) => {
      const angle = (TWO_PI * (index + 1) * offset * hop) / sampleRate;
      const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
      let [x, y] = [0, 0];
      for (let at = 0; at < frames; at++) {
        const next = x * cosine - y * sine + real[at];
        y = x * sine + y * cosine + imaginary[at];
        x = next;
      }
      score += x * x + y * y;
    });
    if (score > best.score) best = { offset, score };
  }
  return best.offset;
}

function inner(values: Float64Array): Float64Array {
  return values.subarray(EDGE_FRAMES, -EDGE_FRAMES - 1);
}

/** The power that a harmonic is under for only a twentieth of the time. */
function quietPower(own: Float64Array): number {
  const sorted = inner(localMean(own, 2)).sort();
  return sorted[Math.floor(sorted.length / 20)];
}

/** How many times the fitted amplitude is usually heard, in its phase. For a dying note it is many. */
function medianProjection({ real, imaginary }: Envelope, fitted: Envelope): number {
  const projections = powers(fitted).map(
    (power, at) => (real[at] * fitted.real[at] + imaginary[at] * fitted.imaginary[at]) / power,
  );
  return projections.sort()[projections.length >> 1];
}

/** The power of the hum, if enough harmonics hold their level and phase throughout. A note does neither. */
function steadyPowers({
  observed,
  amplitudes,
  evidence,
}: Track): Pick<HumSighting, 'power' | 'overtones'> {
  const steady = observed.flatMap((own, index) => {
    const fitted = powers(amplitudes[index]);
    const power = fitted.reduce((sum, value) => sum + value) / fitted.length;
    const misses = inner(powers(own, amplitudes[index]));
    const share = misses.filter((miss) => miss < AGREEMENT * power).length / misses.length;
    const isLevel = fitted.every((value) => value > power / 2 && value < 2 * power);
    const lasts =
      isLevel &&
      medianProjection(own, amplitudes[index]) < 2 &&
      quietPower(powers(own)) > power / 4;
    return lasts && (share > 0.4 || evidence[index] > CLEAR_EVIDENCE)
      ? [{ k: index + 1, power, share }]
      : [];
  });
  // The partials of a note at 150 or 200 Hz are multiples of the mains too, but of 3 or 4 times it.
  const isHigherNote = [3, 4, 5, 7].some((base) => steady.every(({ k }) => k % base === 0));
  const isClear = steady.length >= 3 || steady.some(({ k, share }) => k <= 2 && share > 0.8);
  const powerFrom = (first: number): number =>
    steady.reduce((sum, { k, power }) => sum + (k >= first ? power : 0), 0);
  return { power: isClear && !isHigherNote ? powerFrom(1) : 0, overtones: powerFrom(2) };
}

export function sightHum(kernels: Kernels, samples: Float32Array, sampleRate: number): HumSighting {
  const soundPower =
    (2 * samples.reduce((sum, sample) => sum + sample * sample, 0)) / samples.length;
  const sighting: HumSighting = {
    hertz: null,
    power: 0,
    overtones: 0,
    soundPower,
    floors: MAINS_HZ.map(() => Infinity),
  };
  if (samples.length < LEAST_SECONDS * sampleRate || sampleRate < 1000) return sighting;
  MAINS_HZ.forEach((mainsHz, index) => {
    const harmonics = demodulate(kernels, samples, mainsHz / sampleRate, SEARCHED_HARMONICS);
    const floors = harmonics.envelopes.map((own) => quietPower(powers(own)));
    sighting.floors[index] = floors.reduce((sum, floor) => sum + floor);
    const track = trackHum(harmonics, sampleRate, steadiestOffsetHz(harmonics, sampleRate));
    const { phase } = track;
    const offset =
      ((phase[phase.length - 1] - phase[0]) * sampleRate) /
      (TWO_PI * harmonics.hop * (phase.length - 1));
    const steady = steadyPowers(track);
    if (Math.abs(offset) > MOST_OFFSET_HZ || steady.power <= sighting.power) return;
    Object.assign(sighting, steady, { hertz: mainsHz + offset });
  });
  return sighting;
}

export interface Hum {
  hertz: number;
  /** 0 dB is a full-scale sine. */
  levelDb: number;
  /** How far it lies under the sound, with a lone tone counted as much fainter as it sounds. */
  underDb: number;
  /** The frequency in each of the sighted spans. Where it was covered, it is that of the nearest. */
  courseHz: number[];
}

/** Hum is there if it was seen, and if the pauses that lack it are no more than the places that have it. */
export function concludeHum(sightings: HumSighting[]): Hum | null {
  const mainsOf = (hertz: number): number => (hertz < 55 ? 0 : 1);
  const all = sightings.flatMap(({ hertz, ...rest }, at) =>
    hertz ? [{ ...rest, hertz, at }] : [],
  );
  const [fifty, sixty] = [0, 1].map((mains) => all.filter(({ hertz }) => mainsOf(hertz) === mains));
  const seen = fifty.length >= sixty.length ? fifty : sixty;
  if (seen.length === 0) return null;
  const { hertz, power, overtones } = seen.toSorted((a, b) => a.power - b.power)[seen.length >> 1];
  const lacking = sightings.filter(({ floors }) => floors[mainsOf(hertz)] < power / 10);
  if (lacking.length > seen.length || 20 * seen.length < sightings.length) return null;
  const nearest = (at: number): number =>
    seen.reduce((a, b) => (Math.abs(b.at - at) < Math.abs(a.at - at) ? b : a)).hertz;
  const soundPower = sightings.reduce((sum, own) => sum + own.soundPower, 0) / sightings.length;
  const isLone = overtones < LONE_SHARE * power;
  const underDb = 10 * Math.log10(soundPower / power) + (isLone ? LONE_DISCOUNT_DB : 0);
  return {
    hertz,
    levelDb: 10 * Math.log10(power),
    underDb,
    courseHz: sightings.map((_, at) => nearest(at)),
  };
}
