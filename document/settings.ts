import { DEFAULT_RETRIEVAL, type RetrievalSettings } from '../dsp/retrieval/algorithms.ts';
import { DEFAULT_STFT, type TransformSettings } from '../dsp/transform/settings.ts';

/** Whether all phase is thrown away, or only that of the edited coefficients. */
export const REBUILD_SCOPES = ['everywhere', 'edited'] as const;

export interface Settings extends TransformSettings, RetrievalSettings {
  rebuild: (typeof REBUILD_SCOPES)[number];
  /** Keeps the phase differences between channels, so that the stereo image holds. */
  linkChannels: boolean;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  ...DEFAULT_STFT,
  gabor: null,
  ...DEFAULT_RETRIEVAL,
  rebuild: 'everywhere',
  linkChannels: false,
};
