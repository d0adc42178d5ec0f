import type { Span } from '../sound.ts';
import { correlate, longFft } from './long-fft.ts';

const FRAME_SECONDS = 0.04;
/** Bands are a semitone wide from here up, and a bin wide below. */
const BANDS_PER_OCTAVE = 12;
/** So many of the closest spectra are compared sample by sample. */
const CANDIDATES = 12;
/** Passages whose compressed spectra differ by more than this share of their energy are unlike. */
const MOST_DISTANCE = 0.2;
/** How much a perfect match of the waveforms makes up for, in the same measure. */
const WAVEFORM_WEIGHT = 0.05;

/** For each frame, the fourth root of the power in each band, which is about how loud it is. */
function bandSpectra(x: Float64Array, size: number, hop: number): Float32Array[] {
  const fft = longFft(size);
  const window = new Float64Array(size).map((_, n) => Math.sin((Math.PI * (n + 0.5)) / size) ** 2);
  const bandOf = Int32Array.from({ length: size / 2 }, (_, bin) =>
    Math.floor(BANDS_PER_OCTAVE * Math.log2(1 + bin / BANDS_PER_OCTAVE)),
  );
  const frame = new Float64Array(size);
  return Array.from(
    { length: Math.max(Math.floor((x.length - size) / hop) + 1, 0) },
    (_, index) => {
      for (let n = 0; n < size; n++) frame[n] = window[n] * x[index * hop + n];
      const spectrum = fft.forward(frame);
      const powers = new Float32Array(bandOf[size / 2 - 1] + 1);
      for (let bin = 1; bin < size / 2; bin++) {
        powers[bandOf[bin]] += spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2;
      }
      return powers.map((power) => Math.sqrt(Math.sqrt(power)));
    },
  );
}

/** The shift near `shift` at which the sides' waveforms agree best, and their correlation there. */
function aligned(x: Float64Array, sides: Span[], shift: number, reach: number): [number, number] {
  const products = new Float64Array(2 * reach + 1);
  const energies = new Float64Array(2 * reach + 1);
  let own = 0;
  for (const { start, end } of sides) {
    const side = x.subarray(start, end);
    const other = x.subarray(start + shift - reach, end + shift + reach);
    own += side.reduce((sum, sample) => sum + sample ** 2, 0);
    let energy = other.subarray(0, side.length).reduce((sum, sample) => sum + sample ** 2, 0);
    correlate(side, other, products.length).forEach((product, lag) => {
      products[lag] += product;
      energies[lag] += energy;
      energy += (other[lag + side.length] ?? 0) ** 2 - other[lag] ** 2;
    });
  }
  const scores = products.map((product, lag) => product / Math.sqrt(own * energies[lag]) || 0);
  const best = scores.indexOf(Math.max(...scores));
  return [shift - reach + best, scores[best]];
}

/**
 * How far from a gap the passage lies whose surroundings are most like the gap's, or null if none
 * is like them. Spectra choose the candidates, as in Perraudin et al. (2018), and waveforms align
 * them. `context` samples count on each side. A passage must be clear of the gap and of `faults`.
 */
export function shiftToSimilar(
  x: Float64Array,
  gap: Span,
  context: number,
  faults: readonly Span[],
  sampleRate: number,
): number | null {
  const size = 2 ** Math.max(Math.round(Math.log2(FRAME_SECONDS * sampleRate)), 6);
  const hop = size / 4;
  const whole = {
    start: Math.max(gap.start - context, 0),
    end: Math.min(gap.end + context, x.length),
  };
  const sides = [
    { start: whole.start, end: gap.start },
    { start: gap.end, end: whole.end },
  ].filter(({ start, end }) => end - start >= size + hop);
  const spectra = bandSpectra(x, size, hop);
  const frames = sides.flatMap(({ start, end }) =>
    [...spectra.keys()].slice(Math.ceil(start / hop), Math.floor((end - size) / hop) + 1),
  );

  function distanceAt(steps: number): number {
    let [difference, energy] = [0, 0];
    for (const frame of frames) {
      const [own, other] = [spectra[frame], spectra[frame + steps]];
      for (let band = 0; band < own.length; band++) {
        difference += (own[band] - other[band]) ** 2;
        energy += own[band] ** 2;
      }
    }
    return difference / energy;
  }

  const candidates: { shift: number; distance: number }[] = [];
  const last = Math.floor((x.length - whole.end) / hop) - 1;
  for (let steps = 1 - Math.floor(whole.start / hop); steps <= last; steps++) {
    const shift = steps * hop;
    const isHit = ({ start, end }: Span): boolean =>
      start < gap.end + shift + size && end > gap.start + shift - size;
    if (!isHit(gap) && !faults.some(isHit)) candidates.push({ shift, distance: distanceAt(steps) });
  }

  const closest = candidates
    .filter(({ distance }) => distance < MOST_DISTANCE)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, CANDIDATES)
    .map(({ shift, distance }) => {
      const [exact, correlation] = aligned(x, sides, shift, hop);
      return { shift: exact, cost: distance - WAVEFORM_WEIGHT * correlation };
    });
  return closest.sort((a, b) => a.cost - b.cost)[0]?.shift ?? null;
}
