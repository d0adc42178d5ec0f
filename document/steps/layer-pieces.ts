import type { Span } from '../../dsp/sound.ts';
import { cutSpan, mergeSpans } from '../../dsp/spans.ts';
import { digest } from '../edits/digest.ts';
import { SAMPLES_PER_PIECE } from '../edits/waveform/kind.ts';
import { allChannels, createPiece, SILENCE, tracksUnder } from './piece.ts';
import type { Piece, Stage } from './piece.ts';
import { missingFrom } from './track.ts';

/** Sounds of one shape as one that has all their channels, for a piece to read. */
function stacked(stages: Stage[]): Stage {
  const tracks = stages.flatMap((stage) => stage.tracks);
  return {
    ...stages[0],
    key: digest(stages.map(({ key }) => key)),
    depth: Math.max(1, ...stages.map(({ depth }) => depth)),
    shape: { ...stages[0].shape, channelCount: tracks.length },
    tracks,
  };
}

function sumPieces(stages: Stage[], gains: number[], spans: Span[]): Piece[] {
  const input = stacked(stages);
  const channels = allChannels(stages[0].shape);
  return mergeSpans(spans)
    .flatMap((span) => cutSpan(span, SAMPLES_PER_PIECE))
    .map((span) => {
      const reads = tracksUnder(input, [span], allChannels(input.shape));
      return createPiece(
        { work: { type: 'sum', gains }, span, channels, input, reads, follows: [] },
        gains,
      );
    });
}

/** The weighted sum of sounds. The first is taken as it is where nothing is added and its gain is 1. */
export function mixPieces(stages: Stage[], gains: number[]): Piece[] {
  const changes = stages.filter((_, index) => gains[index] !== (index === 0 ? 1 : 0));
  const heard = changes.flatMap(({ tracks }) =>
    tracks.flat().filter((own) => own.origin !== SILENCE),
  );
  return sumPieces(stages, gains, heard);
}

/** A layer, plus what a step has taken away between `before` and `after`. */
export function liftPieces(layer: Stage, before: Stage, after: Stage): Piece[] {
  const changed = after.tracks.flatMap((track, channel) =>
    missingFrom(before.tracks[channel], track),
  );
  return sumPieces([layer, before, after], [1, 1, -1], changed);
}
