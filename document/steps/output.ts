import type { SoundReader, Span } from '../../dsp/sound.ts';
import { cutSpan } from '../../dsp/spans.ts';
import type { Note } from './compute.ts';
import { samplesOf } from './input.ts';
import { isPiece, piecesIn, SOURCE, type Piece } from './piece.ts';
import type { Demand } from './schedule.ts';
import type { Fragment, Track } from './track.ts';

/** Takes samples of one channel. They come in no set order, and are only lent. */
export type Sink = (channel: number, start: number, samples: Float32Array) => void;

const SAMPLES_PER_COPY = 2 ** 18;

/** Writes into arrays that hold the samples from `span.start` on. */
export function sinkInto(channels: Float32Array[], span: Pick<Span, 'start'> = { start: 0 }): Sink {
  return (channel, start, samples) => channels[channel].set(samples, start - span.start);
}

function copyFragment(source: SoundReader, fragment: Fragment, channel: number, sink: Sink): void {
  const buffer = new Float32Array(Math.min(fragment.end - fragment.start, SAMPLES_PER_COPY));
  for (const { start, end } of cutSpan(fragment, SAMPLES_PER_COPY)) {
    const samples = buffer.subarray(0, end - start);
    if (fragment.origin === SOURCE) source.read(fragment.channel, start + fragment.shift, samples);
    sink(channel, start, samples);
  }
}

/** Writes what the tracks take from the source at once, and returns the demand for the rest. */
export function demandFor(source: SoundReader, tracks: readonly Track[], sink: Sink): Demand {
  const places = new Map<Piece, [channel: number, Fragment][]>();
  tracks.forEach((track, channel) => {
    for (const fragment of track) {
      const { origin } = fragment;
      if (!isPiece(origin)) copyFragment(source, fragment, channel, sink);
      else if (places.has(origin)) places.get(origin)?.push([channel, fragment]);
      else places.set(origin, [[channel, fragment]]);
    }
  });
  return {
    samples: piecesIn(tracks),
    onSamples(piece, samples) {
      for (const [channel, fragment] of places.get(piece) ?? []) {
        sink(channel, fragment.start, samplesOf(fragment, piece, samples));
      }
    },
  };
}

/** Collects the notes of some pieces, in their order. A block's carry is not kept. */
export class Notes {
  readonly all: (Note | undefined)[];
  private readonly places: Map<string, number>;

  constructor(readonly pieces: Piece[]) {
    this.all = pieces.map(() => undefined);
    this.places = new Map(pieces.map(({ key }, index) => [key, index]));
  }

  readonly add = ({ key }: Piece, { measurement, remark }: Note): void => {
    const place = this.places.get(key);
    if (place !== undefined) this.all[place] = { measurement, remark };
  };
}
