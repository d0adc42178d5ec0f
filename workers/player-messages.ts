import type { MixerReport } from '../dsp/playback/mixer.ts';

export const PLAYER_PROCESSOR = 'player';

export interface PlayerReport extends MixerReport {
  /** When `position` leaves the mixer, on the audio context's clock. */
  contextSeconds: number;
}
