import type { SoundReader } from '../../dsp/sound.ts';
import { digest, editDigest } from '../edits/digest.ts';
import { kindOf } from '../edits/edit.ts';
import { RECORDING } from '../edits/layer.ts';
import { shapeAfter } from '../edits/layout.ts';
import { polaritiesOf, type Polarities } from '../rebuild/linked-channels.ts';
import type { Settings } from '../settings.ts';
import { liftPieces, mixPieces } from './layer-pieces.ts';
import { allChannels, silenceOver, SOURCE, type Piece, type Stage } from './piece.ts';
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

type Layout = Pick<Stage, 'shape' | 'tracks' | 'pieces' | 'parts'>;

const polarities = new WeakMap<Stage, Polarities>();

function sourceStage(source: SoundReader, key: string): Stage {
  const { sampleRate, channelCount, length } = source;
  const tracks = allChannels(source).map((channel) => [
    { origin: SOURCE, channel, shift: 0, start: 0, end: length },
  ]);
  const shape = { sampleRate, channelCount, length };
  return {
    key,
    sourceKey: key,
    depth: 0,
    shape,
    step: null,
    tracks,
    pieces: [],
    otherLayers: new Map(),
  };
}

const settingsDigests = new WeakMap<Settings, string>();

function settingsDigest(settings: Settings): string {
  const text = settingsDigests.get(settings) ?? digest(settings);
  settingsDigests.set(settings, text);
  return text;
}

/** A text that stands for a step. Every plan asks for it, so it is joined from remembered digests. */
function contentOf(step: Step): string {
  const place = `${step.type} ${step.repeat} ${step.layer}`;
  switch (step.type) {
    case 'spectral':
      return `${settingsDigest(step.settings)} ${step.edits.map(editDigest)} ${place}`;
    case 'mixdown':
      return JSON.stringify(step.gains);
    case 'lift':
      return place;
    default:
      return `${editDigest(step.edit)} ${place}`;
  }
}

/** Cuts a track to a length, or pads it with silence. */
function fitTrack(track: Track, length: number): Track {
  const silence = silenceOver({ start: 0, end: length });
  const reached = track.at(-1)?.end ?? 0;
  return reached === length ? track : overlay([silence], sliceTrack(track, silence));
}

/** A layer as a step finds it: silent at first, and as long as the sound `like`. */
function padded(layer: Stage | undefined, like: Stage): Stage {
  if (layer?.shape.length === like.shape.length) return layer;
  const tracks = like.tracks.map((_, channel) =>
    fitTrack(layer?.tracks[channel] ?? [], like.shape.length),
  );
  const key = digest([like.key, layer?.key]);
  return { ...like, key, depth: Math.max(like.depth, 1), tracks, pieces: [] };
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

  /** What a step computes, and the tracks that lie under its pieces. */
  function layOut(step: Step, input: Stage, last: Stage, layers: Map<string, Stage>): Layout {
    const { shape, tracks } = input;
    switch (step.type) {
      case 'spectral': {
        const after = step.edits.reduce(shapeAfter, shape);
        const startAt = last.depth === steps.length - 1 ? chainsStartAt : 0;
        const pieces = spectralPieces(step, input, polaritiesOfSource, startAt);
        return { shape: after, tracks: tracks.map((own) => fitTrack(own, after.length)), pieces };
      }
      case 'waveform':
        return { shape, tracks, pieces: waveformPieces(step.edit, input) };
      case 'timeline': {
        const parts = kindOf(step.edit).parts(step.edit, shape);
        const pieces = timelinePieces(parts, input);
        return {
          shape: shapeAfter(shape, step.edit),
          tracks: rearrange(parts, tracks),
          pieces,
          parts,
        };
      }
      case 'lift': {
        const before = last.pieces.at(0)?.input ?? last;
        return { shape, tracks, pieces: liftPieces(input, padded(before, last), last) };
      }
      case 'mixdown': {
        const all = step.gains.map(([key]) => padded(layers.get(key), last));
        return {
          shape,
          tracks,
          pieces: mixPieces(
            all,
            step.gains.map(([, gain]) => gain),
          ),
        };
      }
    }
  }

  function stageAfter(last: Stage, step: Step): Stage {
    const layer = step.layer ?? RECORDING;
    const layers = new Map(last.otherLayers).set(last.step?.layer ?? RECORDING, last);
    const input = padded(layers.get(layer), stages[last.depth - (step.repeat ?? 0)]);
    const { tracks, ...layout } = layOut(step, input, last, layers);
    layers.delete(layer);
    return {
      ...layout,
      key: digest([last.key, contentOf(step)]),
      sourceKey,
      depth: last.depth + 1,
      step,
      tracks: withPieces(tracks, layout.pieces),
      otherLayers: layers,
    };
  }

  steps.forEach((step, depth) => {
    const candidate = stages[depth] === known[depth] ? known.at(depth + 1) : undefined;
    const isSame = candidate?.step && contentOf(candidate.step) === contentOf(step);
    stages.push(isSame ? candidate : stageAfter(stages[depth], step));
  });
  return { stages, result: stages[steps.length] };
}
