import { readerOfLane, type Lane } from '../../document/pictures/lane.ts';
import { SILENCE_DB } from '../../document/pictures/tile.ts';
import type { SoundReader, Span } from '../../dsp/sound.ts';
import type { Transform } from '../../dsp/transform/transform.ts';
import { takeTurns } from '../engine/in-pieces.ts';

/** A longer span is sampled by frames that are evenly spread over it. */
const MOST_SAMPLES_ANALYSED = 2 ** 22;
const FRAMES_PER_WINDOW = 4;

/** The centres of frames that stay inside a span, or of one in its middle if none fits. */
function frameCentres({ start, end }: Span, windowLength: number): number[] {
  const room = Math.max(end - start - windowLength, 0);
  const steps = Math.min(
    Math.ceil((FRAMES_PER_WINDOW * room) / windowLength),
    Math.floor(MOST_SAMPLES_ANALYSED / windowLength),
  );
  const first = (start + end - room) / 2;
  return Array.from({ length: steps + 1 }, (_, step) =>
    Math.round(first + (room * step) / Math.max(steps, 1)),
  );
}

/**
 * The mean power in each bin over a span (Welch 1967), in dB, where 0 is a full-scale sine. Of
 * several channels each bin takes the loudest, as the picture does. The transform's kernels must be
 * the plain ones, whose memory outlasts a pause.
 */
export async function spectrumDb(
  transform: Transform,
  whole: SoundReader,
  lane: Lane,
  span: Span,
  signal?: AbortSignal,
): Promise<Float32Array> {
  const { bins, stride, windowLength } = transform.grid;
  const sound = readerOfLane(whole, lane);
  const centres = frameCentres(span, windowLength);
  const [samples, spectrum] = [new Float32Array(windowLength), new Float32Array(2 * stride)];
  const levelsDb = new Float32Array(bins).fill(SILENCE_DB);
  const pause = takeTurns();
  for (let channel = 0; channel < sound.channelCount; channel++) {
    const powers = new Float64Array(bins);
    for (const centre of centres) {
      sound.read(channel, centre - windowLength / 2, samples);
      transform.analyse(0, samples, 0, spectrum);
      for (let bin = 0; bin < bins; bin++)
        powers[bin] += spectrum[bin] ** 2 + spectrum[stride + bin] ** 2;
      await pause();
      signal?.throwIfAborted();
    }
    powers.forEach((power, bin) => {
      levelsDb[bin] = Math.max(levelsDb[bin], 10 * Math.log10(power / centres.length));
    });
  }
  return levelsDb;
}

/** The loudest bin between two positions, or the nearest if none lies between. */
export function loudestBin(levelsDb: Float32Array, low: number, high: number): number {
  const last = levelsDb.length - 1;
  if (Math.ceil(low) > Math.min(high, last)) return Math.min(Math.round((low + high) / 2), last);
  let loudest = Math.max(Math.ceil(low), 0);
  for (let bin = loudest + 1; bin <= Math.min(high, last); bin++) {
    if (levelsDb[bin] > levelsDb[loudest]) loudest = bin;
  }
  return loudest;
}

/** The top of the parabola through a peak and its neighbours, which is exact for a Gaussian window. */
export function peakAt(levelsDb: Float32Array, bin: number): { bin: number; levelDb: number } {
  const [under, own, over] = [levelsDb[bin - 1], levelsDb[bin], levelsDb[bin + 1]];
  if (!(own > under && own >= over)) return { bin, levelDb: own };
  const offset = (over - under) / (2 * (2 * own - under - over));
  return { bin: bin + offset, levelDb: own + ((over - under) * offset) / 4 };
}

/** The level between bins, on the parabola through the nearest three where that one is a peak. */
export function levelAt(levelsDb: Float32Array, position: number): number {
  const bin = Math.min(Math.round(position), levelsDb.length - 1);
  const peak = peakAt(levelsDb, bin);
  return Math.abs(peak.bin - position) < 0.25 ? peak.levelDb : levelsDb[bin];
}
