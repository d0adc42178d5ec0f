import { create } from 'zustand';

interface Instruments {
  /** Above the spectrogram, or laid over it. */
  waveform: 'hidden' | 'pane' | 'overlay';
  showsSpectrum: boolean;
}

/** What is shown with the spectrogram. */
export const useInstruments = create<Instruments>(() => ({
  waveform: 'hidden',
  showsSpectrum: false,
}));
