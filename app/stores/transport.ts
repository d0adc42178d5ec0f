import { create } from 'zustand';

export type Audition = 'original' | 'result' | 'difference';

interface TransportState {
  playing: boolean;
  looping: boolean;
  /** The part that loops; null loops the whole sound. */
  loopRegion: { startSeconds: number; endSeconds: number } | null;
  audition: Audition;
  /** The playhead. It changes on every animation frame while playing. */
  seconds: number;
}

export const useTransport = create<TransportState>(() => ({
  playing: false,
  looping: false,
  loopRegion: null,
  audition: 'result',
  seconds: 0,
}));
