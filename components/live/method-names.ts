import type { LiveMethod } from '../../dsp/live/controls.ts';

export const METHOD_NAMES: Record<LiveMethod, { label: string; help: string }> = {
  bypass: {
    label: 'Bypass',
    help: 'The input with its own phase, only delayed. No effect applies.',
  },
  zero: {
    label: 'Zero phase',
    help: 'Every phase is set to zero, which turns a voice into a buzz.',
  },
  random: { label: 'Random phase', help: 'Every phase is drawn by chance, which sounds hoarse.' },
  spsi: { label: 'SPSI', help: 'Advances the phase of each peak by its frequency, in one pass.' },
  rtpghi0: {
    label: 'RTPGHI (0)',
    help: 'Integrates the slopes of the phase, read from the magnitude, without looking ahead.',
  },
  rtpghi1: {
    label: 'RTPGHI (1)',
    help: 'Integrates the slopes of the phase, read from the magnitude, looking one frame ahead.',
  },
  rtisi: { label: 'RTISI-LA', help: 'Refines the newest frames over and over until they agree.' },
  hybrid: {
    label: 'Hybrid',
    help: 'Starts from the phase of RTPGHI, and refines it by iteration.',
  },
};
