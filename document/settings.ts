import { DEFAULT_RETRIEVAL, type RetrievalSettings } from '../dsp/retrieval/algorithms.ts';
import { DEFAULT_STFT, stftOf, type TransformSettings } from '../dsp/transform/settings.ts';

/**
 * Where phase is retrieved. Lab throws it away `everywhere` or where `edited`. Repair retrieves it
 * only where it is `needed`, because the sound there has none.
 */
export const REBUILD_SCOPES = ['everywhere', 'edited', 'needed'] as const;

export const MEL_BANDS_RANGE = { min: 2, max: 2048 };

export interface Settings extends TransformSettings, RetrievalSettings {
  rebuild: (typeof REBUILD_SCOPES)[number];
  /** Keeps the phase differences between channels, so that the stereo image holds. */
  linkChannels: boolean;
  /** In Lab, the magnitudes pass through this many mel bands before the sound is rebuilt. */
  melBands?: number;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  ...stftOf(DEFAULT_STFT),
  gabor: null,
  ...DEFAULT_RETRIEVAL,
  rebuild: 'everywhere',
  linkChannels: false,
  melBands: undefined,
};

export function isRepair({ rebuild }: Pick<Settings, 'rebuild'>): boolean {
  return rebuild === 'needed';
}
