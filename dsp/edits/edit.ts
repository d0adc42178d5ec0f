import type { FrequencyScale } from '../frequency-scale.ts';

export interface StrokePoint {
  seconds: number;
  hertz: number;
  /** From 0 to 1; scales the edit's strength. A mouse gives 1. */
  pressure: number;
}

/** The path of a brush that was round on the axes it was painted on. One point is one dab. */
export interface StrokeRegion {
  shape: 'stroke';
  points: StrokePoint[];
  scale: FrequencyScale;
  radiusSeconds: number;
  /** In the unit of `scale`: hertz, octaves or mels. */
  radiusOnScale: number;
  /** The outer share of the radius, from 0 to 1, over which the weight falls to nothing. */
  softness: number;
}

/** A rectangle at full weight, which fades out over the feather beyond its sides. */
export interface BoxRegion {
  shape: 'box';
  startSeconds: number;
  endSeconds: number;
  lowHz: number;
  highHz: number;
  featherSeconds: number;
  featherHz: number;
}

/** A weight from 0 to 1 for every point of time and frequency. */
export type Region = StrokeRegion | BoxRegion;

interface EditBase {
  enabled: boolean;
  /** The channel it applies to, or null for all. */
  channel: number | null;
}

/** Multiplies the magnitude by `1 − strength·weight`. */
export interface EraseEdit extends EditBase {
  kind: 'erase';
  region: Region;
  strength: number;
}

/** Adds `gainDb·weight` decibels. */
export interface GainEdit extends EditBase {
  kind: 'gain';
  region: Region;
  gainDb: number;
}

/** Raises the magnitude to at least `weight` times `levelDb`, where 0 dB is a full-scale sine. */
export interface DrawEdit extends EditBase {
  kind: 'draw';
  region: Region;
  levelDb: number;
}

/** Plain, immutable data in seconds, hertz and decibels, so it survives any zoom or transform. */
export type Edit = EraseEdit | GainEdit | DrawEdit;
