import type { SoundReader } from '../../dsp/sound.ts';
import { digest, editDigest } from '../edits/digest.ts';
import { kindOf } from '../edits/edit.ts';
import { resultShape, shapeAfter } from '../edits/layout.ts';
import { polaritiesOf, type Polarities } from '../rebuild/linked-channels.ts';
import { allChannels, SILENCE, SOURCE, type Piece, type Stage } from './piece.ts';
import { rearrange, timelinePieces, waveformPieces } from './sample-pieces.ts';
import { spectralPieces } from './spectral-pieces.ts';
import type { Step } from './steps.ts';
import { overlay, sliceTrack, type Track } from './track.ts';

/** The sounds of a chain, from the source to the result. Nothing in it has been computed. */
export interface Plan {
  stages: Stage[];
  result: Stage;
}

interface PlanOptions {
  /** A plan whose stages are taken over as far as its steps are the same. */
  previous?: Plan;
  /** The last step's chains start afresh at this sample, for a caller who wants nothing earlier. */
  chainsStartAt?: number;
}

const polarities = new WeakMap<Stage, Polarities>();

function sourceStage(source: SoundReader, key: string): Stage {
  const { sampleRate, channelCount, length } = source;
  const tracks = allChannels(source).map((channel) => [
    { origin: SOURCE, channel, shift: 0, start: 0, end: length },
  ]);
  const shape = { sampleRate, channelCount, length };
  return { key, sourceKey: key, depth: 0, shape, step: null, tracks, pieces: [] };
}

const contents = new WeakMap<Step, string>();

function contentOf(step: Step): string {
  if (step.type !== 'spectral') return editDigest(step.edit);
  const content = contents.get(step) ?? digest([step.settings, step.edits.map(editDigest)]);
  contents.set(step, content);
  return content;
}

/** Cuts a track to a length, or pads it with silence. */
function fitTrack(track: Track, length: number): Track {
  const silence = [{ origin: SILENCE, channel: 0, shift: 0, start: 0, end: length }];
  const reached = track.at(-1)?.end ?? 0;
  return reached === length ? track : overlay(silence, sliceTrack(track, silence[0]));
}

function withPieces(tracks: Track[], pieces: Piece[]): Track[] {
  return tracks.map((track, channel) => {
    const own = pieces.filter(({ channels }) => channels.includes(channel));
    const fragments = own.map((origin) => ({ origin, channel, shift: 0, ...origin.span }));
    return own.length > 0 ? overlay(track, fragments) : track;
  });
}

/** Lays a chain of steps out in pieces. A source without an `id` is taken for one never seen. */
export function planSteps(
  source: SoundReader,
  steps: Step[],
  { previous, chainsStartAt = 0 }: PlanOptions = {},
): Plan {
  const sourceKey = String(source.id ?? Math.random());
  const known = previous?.result.sourceKey === sourceKey ? previous.stages : [];
  const stages = [known[0] ?? sourceStage(source, sourceKey)];
  const polaritiesOfSource = (): Polarities => {
    const found = polarities.get(stages[0]) ?? polaritiesOf(source);
    polarities.set(stages[0], found);
    return found;
  };

  function stageAfter(input: Stage, step: Step): Stage {
    const { depth } = input;
    const shape =
      step.type === 'spectral'
        ? resultShape(input.shape, step.edits)
        : shapeAfter(input.shape, step.edit);
    let tracks = input.tracks.map((track) => fitTrack(track, shape.length));
    let pieces: Piece[];
    if (step.type === 'spectral') {
      const startAt = depth === steps.length - 1 ? chainsStartAt : 0;
      pieces = spectralPieces(step, input, polaritiesOfSource, startAt);
    } else if (step.type === 'waveform') {
      pieces = waveformPieces(step.edit, input);
    } else {
      const parts = kindOf(step.edit).parts(step.edit, input.shape);
      tracks = rearrange(parts, input.tracks);
      pieces = timelinePieces(parts, input);
    }
    const key = digest([input.key, contentOf(step)]);
    tracks = withPieces(tracks, pieces);
    return { key, sourceKey, depth: depth + 1, shape, step, tracks, pieces };
  }

  steps.forEach((step, depth) => {
    const candidate = stages[depth] === known[depth] ? known.at(depth + 1) : undefined;
    const isSame = candidate?.step && contentOf(candidate.step) === contentOf(step);
    stages.push(isSame ? candidate : stageAfter(stages[depth], step));
  });
  return { stages, result: stages[steps.length] };
}
