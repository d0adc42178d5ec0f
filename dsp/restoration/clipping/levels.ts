/** The values at which samples of one sign have been cut off, without the sign. */
export interface Plateau {
  low: number;
  high: number;
}

/** What some samples tell of clipping on one side. */
export interface Side {
  peak: number;
  plateau: Plateau | null;
}

/** A change of gain and a new rounding to 16 bits, with dither, spread a level by this much. */
const LEAST_WIDTH = 1.6 / 32768;
const WIDTH_PER_PEAK = 5e-5;
/** A plateau holds this many times the samples of ten such widths below it. A sine's crest has 0.4. */
const CROWDING = 1.5;
const BELOW = 10;
/** Equal neighbours happen by chance at a crest, and three in a row do not. */
const LEAST_RUN = 3;
/** Something louder than the plateau, such as a later click, may hide it down to this share. */
const LOWEST_SHARE = 0.25;

function hasRun(samples: Float32Array, sign: number, { low, high }: Plateau): boolean {
  let run = 0;
  for (let at = 0; at < samples.length && run < LEAST_RUN; at++) {
    const value = sign * samples[at];
    run = value >= low && value <= high ? run + 1 : 0;
  }
  return run === LEAST_RUN;
}

/** Clipping piles samples up at one value: a spike at the top of their histogram. */
export function findPlateau(samples: Float32Array, sign: number): Side {
  let peak = 0;
  for (let at = 0; at < samples.length; at++) peak = Math.max(peak, sign * samples[at]);
  const width = Math.max(LEAST_WIDTH, WIDTH_PER_PEAK * peak);
  const counts = new Uint32Array(Math.ceil(((1 - LOWEST_SHARE) * peak) / width));
  if (counts.length < 4 * BELOW) return { peak, plateau: null };
  for (let at = 0; at < samples.length; at++) {
    const depth = Math.floor((peak - sign * samples[at]) / width);
    if (depth < counts.length) counts[depth]++;
  }

  let above = 0;
  for (
    let bin = 0;
    bin + 2 < counts.length && above < samples.length / 100;
    above += counts[bin++]
  ) {
    const own = counts[bin] + counts[bin + 1];
    if (counts[bin] === 0 || own < Math.max(LEAST_RUN + 1, 10 * above)) continue;
    // Coarse samples leave gaps in the histogram, so at least three values below are counted.
    let [below, values] = [0, 0];
    for (
      let next = bin + 2;
      next < counts.length && (next < bin + 2 + 2 * BELOW || values < 3);
      next++
    ) {
      below += counts[next];
      if (counts[next] > 0) values++;
    }
    const plateau = { low: peak - (bin + 2) * width, high: peak - (bin - 1) * width };
    if (own >= CROWDING * below && hasRun(samples, sign, plateau)) return { peak, plateau };
  }
  return { peak, plateau: null };
}

/** A part that only touches the level has no plateau of its own, and takes one that its peak lies in. */
export function sharePlateaus(sides: Side[]): (Plateau | null)[] {
  const found = sides.flatMap(({ plateau }) => plateau ?? []);
  return sides.map(
    ({ peak, plateau }) =>
      plateau ?? found.find(({ low, high }) => low <= peak && peak <= high) ?? null,
  );
}

export function isOn(plateau: Plateau | null, value: number): boolean {
  return plateau !== null && value >= plateau.low && value <= plateau.high;
}
