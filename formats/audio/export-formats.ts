import type { Metadata } from '../metadata/metadata.ts';
import { isFloat, SAMPLE_DEPTHS, type SampleDepth } from './depth.ts';

interface ExportFormat {
  label: string;
  /** The first is the usual one. */
  endings: string[];
  mimeType: string;
  /** None for a lossy format. */
  depths: readonly SampleDepth[];
  /** For a lossy format, the kbit/s that two channels get unless another rate is asked for. */
  stereoBitRate?: number;
  mostChannels: number;
  /** The formats, as `Metadata` names them, whose sounds are saved in this one by default. */
  sources: string[];
}

export type Container = 'wav' | 'flac' | 'aiff' | 'mp3' | 'opus' | 'ogg';

export const EXPORT_FORMATS: Record<Container, ExportFormat> = {
  wav: {
    label: 'WAV',
    endings: ['.wav'],
    mimeType: 'audio/wav',
    depths: SAMPLE_DEPTHS,
    mostChannels: 32,
    sources: ['WAV'],
  },
  flac: {
    label: 'FLAC',
    endings: ['.flac'],
    mimeType: 'audio/flac',
    depths: ['8', '16', '24', '32'],
    mostChannels: 8,
    sources: ['FLAC', 'Ogg FLAC'],
  },
  aiff: {
    label: 'AIFF',
    endings: ['.aiff', '.aif', '.aifc'],
    mimeType: 'audio/aiff',
    depths: SAMPLE_DEPTHS,
    mostChannels: 32,
    sources: ['AIFF'],
  },
  mp3: {
    label: 'MP3',
    endings: ['.mp3'],
    mimeType: 'audio/mpeg',
    depths: [],
    stereoBitRate: 256,
    mostChannels: 2,
    sources: ['MP3'],
  },
  opus: {
    label: 'Opus',
    endings: ['.opus'],
    mimeType: 'audio/ogg',
    depths: [],
    stereoBitRate: 160,
    mostChannels: 32,
    sources: ['Opus'],
  },
  ogg: {
    label: 'Ogg Vorbis',
    endings: ['.ogg', '.oga'],
    mimeType: 'audio/ogg',
    depths: [],
    stereoBitRate: 192,
    mostChannels: 2,
    sources: ['Vorbis'],
  },
};

export const CONTAINERS = Object.keys(EXPORT_FORMATS) as Container[];

/** How a sound is to be saved. */
export interface Encoding {
  container: Container;
  /** A lossy format ignores it. */
  bits: SampleDepth;
  /** In kbit/s over all channels. A lossless format ignores it. */
  bitRate?: number;
  /** The sound's own, if there is none. */
  sampleRate?: number;
  /** Adds triangular noise before samples are rounded to integers. */
  dither?: boolean;
}

export function isLossy(container: Container): boolean {
  return EXPORT_FORMATS[container].depths.length === 0;
}

/** Whether samples beyond full scale are cut, in the file or by most players of it. */
export function clips({ container, bits }: Encoding): boolean {
  return isLossy(container) || !isFloat(bits);
}

/** The source's depth where the format has it, and otherwise the one that is usual for it. */
export function depthFor(container: Container, own?: SampleDepth): SampleDepth {
  if (own && EXPORT_FORMATS[container].depths.includes(own)) return own;
  return container === 'wav' ? '32f' : '24';
}

export function usualBitRate(container: Container, channelCount: number): number {
  return ((EXPORT_FORMATS[container].stereoBitRate ?? 0) * channelCount) / 2;
}

/** The source's own format and depth. One that cannot be written becomes WAV. */
export function encodingLike(source: Metadata | undefined, channelCount: number): Encoding {
  const fits = ({ sources, mostChannels }: ExportFormat): boolean =>
    sources.includes(source?.format ?? '') && channelCount <= mostChannels;
  const container = CONTAINERS.find((name) => fits(EXPORT_FORMATS[name])) ?? 'wav';
  // A second encoding adds its own loss, so it never gets fewer bits than usual.
  const bitRate = Math.max(source?.bitRate ?? 0, usualBitRate(container, channelCount));
  return {
    container,
    bits: depthFor(container, source?.depth),
    ...(isLossy(container) && { bitRate }),
  };
}

export function describeEncoding({ container, bits }: Encoding): string {
  const { label } = EXPORT_FORMATS[container];
  return isLossy(container)
    ? label
    : `${parseInt(bits)}-bit ${isFloat(bits) ? 'float ' : ''}${label}`;
}
