import type { SoundFormat } from '../../app/files/export.ts';

export const FORMATS = {
  float: {
    container: 'wav',
    bits: '32f',
    label: '32-bit float WAV',
    detail: 'Exact, and never clips',
  },
  wav24: {
    container: 'wav',
    bits: '24',
    label: '24-bit WAV',
    detail: 'For studio tools that want integers',
  },
  wav16: { container: 'wav', bits: '16', label: '16-bit WAV', detail: 'Opens everywhere' },
  flac24: {
    container: 'flac',
    bits: '24',
    label: '24-bit FLAC',
    detail: 'Compressed without loss',
  },
  flac16: { container: 'flac', bits: '16', label: '16-bit FLAC', detail: 'The smallest file' },
} satisfies Record<string, SoundFormat & { label: string; detail: string }>;
