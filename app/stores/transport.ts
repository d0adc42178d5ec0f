import { create } from 'zustand';
import { fromDb } from '../../dsp/decibels.ts';

export const AUDITIONS = ['original', 'result', 'difference'] as const;
type Audition = (typeof AUDITIONS)[number];

export interface TimeRange {
  startSeconds: number;
  endSeconds: number;
}

interface TransportState {
  playing: boolean;
  looping: boolean;
  /** The part that loops; null loops the whole sound. */
  loopRegion: TimeRange | null;
  audition: Audition;
  /** Why the difference cannot be heard; null if it can. */
  noDifference: string | null;
  /** The playhead. It changes about 30 times a second while playing. */
  seconds: number;
  /** The length of the result, or of the original while that is heard and is longer. */
  durationSeconds: number;
  /** Zero plays the samples as they are. */
  volumeDb: number;
  muted: boolean;
  /** Under 1, the sound plays slower and lower, as a tape would. */
  speed: number;
}

/** The player follows `looping`, `loopRegion`, `audition` and the volume, and writes the rest. */
export const useTransport = create<TransportState>(() => ({
  playing: false,
  looping: false,
  loopRegion: null,
  audition: 'result',
  noDifference: null,
  seconds: 0,
  durationSeconds: 0,
  volumeDb: 0,
  muted: false,
  speed: 1,
}));

/** The factor that the volume and the mute button come to. */
export function listeningGain(): number {
  const { muted, volumeDb } = useTransport.getState();
  return muted ? 0 : fromDb(volumeDb);
}
