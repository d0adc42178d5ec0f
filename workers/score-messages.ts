import type { Scores } from '../dsp/metrics/score.ts';
import type { Sound } from '../dsp/sound.ts';

export interface ScoreRequest {
  reference: Sound;
  sound: Sound;
  align: boolean;
}

export type ScoreReply = { scores: Scores } | { failure: string };
