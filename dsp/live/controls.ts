export const LIVE_METHODS = [
  'bypass',
  'zero',
  'random',
  'spsi',
  'rtpghi0',
  'rtpghi1',
  'rtisi',
  'hybrid',
] as const;

export type LiveMethod = (typeof LIVE_METHODS)[number];

export interface FilterPoint {
  hz: number;
  db: number;
}

/** `plain` adds the samples of the delayed copy, and `magnitudes` adds its spectrogram. */
export type MixMode = 'off' | 'plain' | 'magnitudes';

export interface LiveControls {
  /** Bypass is the input, delayed: no effect applies to it. */
  method: LiveMethod;
  /** Joined by straight lines over log frequency, and level beyond the ends. Empty is flat. */
  filter: readonly FilterPoint[];
  semitones: number;
  freeze: boolean;
  mix: MixMode;
  copyDelayMs: number;
}

export const MAX_SEMITONES = 12;
export const MAX_COPY_DELAY_MS = 500;

export const DEFAULT_CONTROLS: LiveControls = {
  method: 'rtpghi1',
  filter: [],
  semitones: 0,
  freeze: false,
  mix: 'off',
  copyDelayMs: 2,
};
