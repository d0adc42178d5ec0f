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

const MAX_FILTER_DB = 40;

/** `value` within its range, or `otherwise` if it is no number. */
function limited(value: number, least: number, most: number, otherwise: number): number {
  return Number.isNaN(value) ? otherwise : Math.min(most, Math.max(least, value));
}

/** The controls after a change, all within their ranges and with the filter's points in order. */
export function changedControls(old: LiveControls, changes: Partial<LiveControls>): LiveControls {
  const asked = { ...old, ...changes };
  const filter = changes.filter
    ?.filter(({ hz }) => Number.isFinite(hz))
    .map(({ hz, db }) => ({ hz: Math.max(hz, 1), db: limited(db, -200, MAX_FILTER_DB, 0) }))
    .sort((a, b) => a.hz - b.hz);
  return {
    ...asked,
    filter: filter ?? old.filter,
    semitones: limited(asked.semitones, -MAX_SEMITONES, MAX_SEMITONES, old.semitones),
    copyDelayMs: limited(asked.copyDelayMs, 0, MAX_COPY_DELAY_MS, old.copyDelayMs),
  };
}
