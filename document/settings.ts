import { DEFAULT_RETRIEVAL, type RetrievalSettings } from '../dsp/retrieval/algorithms.ts';
import { DEFAULT_STFT, type TransformSettings } from '../dsp/transform/settings.ts';

/**
 * Where phase is retrieved. Lab throws it away `everywhere` or where `edited`. Repair retrieves it
 * only where it is `needed`, because the sound there has none.
 */
export const REBUILD_SCOPES = ['everywhere', 'edited', 'needed'] as const;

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

export function isRepair({ rebuild }: Pick<Settings, 'rebuild'>): boolean {
  return rebuild === 'needed';
}
