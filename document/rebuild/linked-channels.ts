import { isPhaseless, type Segment } from '../edits/segment.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import type { SoundReader } from '../../dsp/sound.ts';

const PROBES = 32;
const PROBE_LENGTH = 2048;

/** For each channel, the sign with which it adds to those before it and does not cancel them. */
function polarities(source: SoundReader): number[] {
  const mixture = new Float32Array(PROBES * PROBE_LENGTH);
  const own = new Float32Array(mixture.length);
  return Array.from({ length: source.channelCount }, (_, channel) => {
    for (let probe = 0; probe < PROBES; probe++) {
      const piece = own.subarray(probe * PROBE_LENGTH, (probe + 1) * PROBE_LENGTH);
      source.read(channel, Math.floor((probe * source.length) / PROBES), piece);
    }
    const sign = own.reduce((sum, sample, n) => sum + sample * mixture[n], 0) < 0 ? -1 : 1;
    own.forEach((sample, n) => (mixture[n] += sign * sample));
    return sign;
  });
}

let recent: { id: number; signs: number[] } | undefined;

/** Every block asks, and in the page each probe is a read that waits for another process. */
function cachedPolarities(source: SoundReader): number[] {
  const { id } = source;
  if (id === undefined) return polarities(source);
  if (recent?.id !== id) recent = { id, signs: polarities(source) };
  return recent.signs;
}

/** One frame of a channel, with its edited magnitude. Drawn sound is in phase in the mixture. */
function editedSpectrum(
  kernels: Kernels,
  segment: Segment,
  row: number,
  sign: number,
  out: Float32Array,
): void {
  out.set(segment.references[row]);
  segment.marks[row]?.forEach((flags, bin) => {
    if (!isPhaseless(flags)) return;
    out[bin] = sign;
    out[segment.grid.stride + bin] = 0;
  });
  kernels.projectOntoMagnitudes(out, segment.magnitudes.rows[row], null);
}

interface Link {
  /** The sum of all channels, whose phase is to be rebuilt in place of each one's. */
  mixture: Segment;
  /** The own channel's spectra, turned by as much as the mixture's were. */
  follow(rebuilt: Float32Array[]): Float32Array[];
}

/** Turning all channels by the same angles keeps their phase differences, and so the image. */
export function linkChannels(
  kernels: Kernels,
  source: SoundReader,
  channel: number,
  own: Segment,
  segmentOf: (channel: number) => Segment,
): Link {
  const { stride, bins } = own.grid;
  const count = own.references.length;
  const signs = cachedPolarities(source);
  const sums = allocatePlane(kernels, count, 2 * stride).rows;
  const marks: Segment['marks'] = sums.map(() => null);
  const spectrum = kernels.allocate(2 * stride);

  signs.forEach((sign, other) =>
    kernels.scoped(() => {
      const segment = other === channel ? own : segmentOf(other);
      sums.forEach((sum, row) => {
        editedSpectrum(kernels, segment, row, sign, spectrum);
        kernels.mix(sum, 1, spectrum, sign, sum);
        segment.marks[row]?.forEach(
          (flags, bin) => ((marks[row] ??= new Uint8Array(bins))[bin] |= flags),
        );
      });
    }),
  );
  const magnitudes = allocatePlane(kernels, count, stride);
  sums.forEach((sum, row) => kernels.magnitude(sum, magnitudes.rows[row]));

  function follow(rebuilt: Float32Array[]): Float32Array[] {
    const [angle, step] = [kernels.allocate(stride), kernels.allocate(stride)];
    const spectra = allocatePlane(kernels, count, 2 * stride).rows;
    spectra.forEach((out, row) => {
      editedSpectrum(kernels, own, row, signs[channel], out);
      kernels.phase(out, angle);
      kernels.phase(rebuilt[row], step);
      kernels.mix(angle, 1, step, 1, angle);
      kernels.phase(sums[row], step);
      kernels.mix(angle, 1, step, -1, angle);
      kernels.fromPolar(own.magnitudes.rows[row], angle, out);
    });
    return spectra;
  }

  return { mixture: { ...own, magnitudes, originals: sums, references: sums, marks }, follow };
}
