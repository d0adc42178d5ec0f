import type { RetrievalSettings } from './retrieval/algorithms.ts';
import type { TransformSettings } from './transform/settings.ts';

/** Whether all phase is thrown away, or only that of the edited coefficients. */
export const REBUILD_SCOPES = ['everywhere', 'edited'] as const;

export interface Settings extends TransformSettings, RetrievalSettings {
  rebuild: (typeof REBUILD_SCOPES)[number];
  /** Keeps the phase differences between channels, so that the stereo image holds. */
  linkChannels: boolean;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  window: 'gauss',
  fftSize: 2048,
  hop: 256,
  gabor: null,
  algorithm: 'pghi',
  lookahead: null,
  iterations: null,
  startPhase: 'zero',
  seed: 1,
  rebuild: 'everywhere',
  linkChannels: false,
};
