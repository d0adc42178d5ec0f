import { create } from 'zustand';
import { deviceStorage } from '../web-storage.ts';

interface Instruments {
  /** Above the spectrogram, or laid over it. */
  waveform: 'hidden' | 'pane' | 'overlay';
  showsSpectrum: boolean;
  /** How much of its pane the picture keeps under the waveform. It outlasts the visit. */
  picturePercent: number;
}

export const PICTURE_PERCENT = { min: 25, usual: 72, max: 90 };
const STORAGE_KEY = 'phasebrush.picture-percent';

function within(percent: number): number {
  return Math.min(Math.max(percent, PICTURE_PERCENT.min), PICTURE_PERCENT.max);
}

/** What is shown with the spectrogram. */
export const useInstruments = create<Instruments>(() => ({
  waveform: 'hidden',
  showsSpectrum: false,
  picturePercent: within(Number(deviceStorage.get(STORAGE_KEY)) || PICTURE_PERCENT.usual),
}));

/** Null gives the picture its usual share. */
export function resizePicture(percent: number | null): void {
  const picturePercent = within(percent ?? PICTURE_PERCENT.usual);
  useInstruments.setState({ picturePercent });
  deviceStorage.set(STORAGE_KEY, String(picturePercent));
}
