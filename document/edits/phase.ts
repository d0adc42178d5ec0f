import { hash, uniform } from '../../dsp/random.ts';
import type { EditBase, EditKind } from './kind.ts';
import type { Region } from './region.ts';
import { forEachWeight, framesOfRegion, mark, REVEALED, type Segment } from './segment.ts';

/** A phase is known or not, so a soft region counts out to where its weight has halved. */
const LEAST_WEIGHT = 0.5;

/** Hands retrieval the true phase, from which it spreads; or takes that back. */
export interface KnowledgeEdit<Kind extends 'reveal' | 'forget'> extends EditBase {
  kind: Kind;
  region: Region;
}

export const reveal: EditKind<KnowledgeEdit<'reveal'>> = {
  label: 'Reveal phase',
  parameters: [],
  reach: framesOfRegion,
  apply: ({ region }, segment) =>
    forEachWeight(segment, region, (row, bin, weight) => {
      if (weight >= LEAST_WEIGHT) mark(segment, row, bin, REVEALED);
    }),
};

export const forget: EditKind<KnowledgeEdit<'forget'>> = {
  label: 'Forget phase',
  parameters: [],
  reach: framesOfRegion,
  apply: ({ region }, segment) =>
    forEachWeight(segment, region, (row, bin, weight) => {
      if (weight >= LEAST_WEIGHT) mark(segment, row, bin, 0, REVEALED);
    }),
};

function addRotation(segment: Segment, row: number, bin: number, radians: number): void {
  (segment.rotations[row] ??= new Float32Array(segment.grid.bins))[bin] += radians;
}

/** Turns the rebuilt phase by `degrees·weight`. */
export interface RotateEdit extends EditBase {
  kind: 'rotate';
  region: Region;
  degrees: number;
}

export const rotate: EditKind<RotateEdit> = {
  label: 'Rotate phase',
  parameters: [
    {
      key: 'degrees',
      label: 'Angle',
      help: 'How far the phase of the patch is turned.',
      min: -180,
      max: 180,
      step: 1,
      unit: '°',
    },
  ],
  reach: framesOfRegion,
  apply: ({ region, degrees }, segment) =>
    forEachWeight(segment, region, (row, bin, weight) =>
      addRotation(segment, row, bin, (weight * degrees * Math.PI) / 180),
    ),
};

/** Turns each coefficient by its own random angle, of up to `amount·weight` half turns. */
export interface ScrambleEdit extends EditBase {
  kind: 'scramble';
  region: Region;
  amount: number;
  seed: number;
}

export const scramble: EditKind<ScrambleEdit> = {
  label: 'Scramble phase',
  parameters: [
    {
      key: 'amount',
      label: 'Amount',
      help: 'At 1, nothing is left of the phase.',
      min: 0,
      max: 1,
      step: 0.01,
      unit: '',
    },
  ],
  reach: framesOfRegion,
  apply: ({ region, amount, seed }, segment) =>
    forEachWeight(segment, region, (row, bin, weight) => {
      const random = 2 * uniform(hash(seed, segment.frames.start + row), bin) - 1;
      addRotation(segment, row, bin, Math.PI * amount * weight * random);
    }),
};
