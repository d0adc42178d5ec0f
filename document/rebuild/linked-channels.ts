import { dot } from '../../dsp/dot.ts';
import { isPhaseless, type Segment } from '../edits/segment.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import { allocatePlane } from '../../dsp/kernels/plane.ts';
import type { SoundReader } from '../../dsp/sound.ts';

const PROBES = 32;
const PROBE_LENGTH = 2048;

/** A channel that correlates with the others less than this is their copy with the wires swapped. */
const OPPOSED_CORRELATION = -0.5;

/** For each channel, 1 or −1. */
export interface Polarities {
  /** The sign with which it adds to those before it and does not cancel them. */
  summing: number[];
  /** The same, but −1 only where there is no doubt that it is inverted. */
  opposed: number[];
}

export function polaritiesOf(source: SoundReader): Polarities {
  const mixture = new Float32Array(PROBES * PROBE_LENGTH);
  const own = new Float32Array(mixture.length);
  const correlations = Array.from({ length: source.channelCount }, (_, channel) => {
    for (let probe = 0; probe < PROBES; probe++) {
      const piece = own.subarray(probe * PROBE_LENGTH, (probe + 1) * PROBE_LENGTH);
      source.read(channel, Math.floor((probe * source.length) / PROBES), piece);
    }
    const correlation = dot(own, mixture) / Math.sqrt(dot(own, own) * dot(mixture, mixture)) || 0;
    const sign = correlation < 0 ? -1 : 1;
    for (let index = 0; index < own.length; index++) mixture[index] += sign * own[index];
    return correlation;
  });
  const signsUnder = (limit: number): number[] => correlations.map((own) => (own < limit ? -1 : 1));
  return { summing: signsUnder(0), opposed: signsUnder(OPPOSED_CORRELATION) };
}

/** The sound with its channels multiplied by the signs. Attachments that have those channels follow. */
export function withSigns(sound: SoundReader, signs: number[]): SoundReader {
  const attachments = Object.entries(sound.attachments ?? {}).map(([name, attachment]) => [
    name,
    attachment.channelCount === signs.length ? withSigns(attachment, signs) : attachment,
  ]);
  return {
    ...sound,
    attachments: Object.fromEntries(attachments),
    read(channel, start, out) {
      sound.read(channel, start, out);
      if (signs[channel] < 0) negate(out);
    },
  };
}

export function negate(samples: Float32Array): void {
  for (let index = 0; index < samples.length; index++) samples[index] = -samples[index];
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

/** Where the channels cancel, the mixture can grow many times over without that meaning anything. */
const MOST_FOLLOWED_GAIN = 4;

interface Link {
  /** The sum of all channels, whose phase is to be rebuilt in place of each one's. */
  mixture: Segment;
  /** A channel's spectra, turned by as much as the mixture's were. */
  follow(own: Segment, channel: number, rebuilt: Float32Array[]): Float32Array[];
  /** Scales a channel's spectra as well, for a solver that has changed the mixture's magnitudes. */
  followMagnitudes(spectra: Float32Array[], rebuilt: Float32Array[]): void;
  /** For a pair, the energy of their difference in each frame. */
  sideEnergies(): Float32Array;
}

/** Turning all channels by the same angles keeps their phase differences, and so the image. */
export function linkChannels(
  kernels: Kernels,
  signs: number[],
  first: Segment,
  segmentOf: (channel: number) => Segment,
): Link {
  const { stride, bins } = first.grid;
  const count = first.references.length;
  const sums = allocatePlane(kernels, count, 2 * stride).rows;
  const marks: Segment['marks'] = sums.map(() => null);
  const spectrum = kernels.allocate(2 * stride);

  signs.forEach((sign, other) =>
    kernels.scoped(() => {
      const segment = segmentOf(other);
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

  function follow(own: Segment, channel: number, rebuilt: Float32Array[]): Float32Array[] {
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

  function followMagnitudes(spectra: Float32Array[], rebuilt: Float32Array[]): void {
    const [before, after] = [kernels.allocate(stride), kernels.allocate(stride)];
    spectra.forEach((out, row) => {
      kernels.magnitude(sums[row], before);
      kernels.magnitude(rebuilt[row], after);
      for (let bin = 0; bin < bins; bin++) {
        const gain = before[bin] > 0 ? Math.min(after[bin] / before[bin], MOST_FOLLOWED_GAIN) : 1;
        out[bin] *= gain;
        out[stride + bin] *= gain;
      }
    });
  }

  function sideEnergies(): Float32Array {
    const [magnitude, silence] = [kernels.allocate(stride), kernels.allocate(stride)];
    return Float32Array.from(sums, (sum, row) => {
      editedSpectrum(kernels, first, row, signs[0], spectrum);
      kernels.mix(spectrum, 2 * signs[0], sum, -1, spectrum);
      kernels.magnitude(spectrum, magnitude);
      return kernels.squaredDistance(magnitude, silence);
    });
  }

  return {
    mixture: { ...first, magnitudes, originals: sums, references: sums, marks },
    follow,
    followMagnitudes,
    sideEnergies,
  };
}
