import type { SampleDepth } from '../audio/depth.ts';

/** A field of text, under the name that a Vorbis comment would have. Names ignore case. */
export interface Tag {
  name: string;
  value: string;
}

export interface Picture {
  /** What it shows, as ID3 and FLAC number it. 3 is the front cover. */
  role: number;
  mimeType: string;
  description: string;
  /** In Base64. */
  data: string;
}

/** A point, or with `end` a region, in samples. */
export interface Cue {
  start: number;
  end?: number;
  name: string;
}

/** A sampler's loop, in samples. `end` is the first one after it. */
export interface Loop {
  start: number;
  end: number;
  /** As in a WAV file: 0 forward, 1 back and forth, 2 backward. */
  direction: number;
  /** 0 for ever. */
  playCount: number;
}

export const CHUNK_FAMILIES = ['WAV', 'AIFF', 'FLAC', 'ID3'] as const;

/** A chunk, block or frame that is kept as bytes, and so fits only its own family of formats. */
export interface KeptChunk {
  family: (typeof CHUNK_FAMILIES)[number];
  id: string;
  /** In Base64. */
  data: string;
  /** It came after the samples. */
  isTrailing?: boolean;
}

/** What a file carried besides its samples and cues. It is plain JSON, so projects keep it. */
export interface Metadata {
  /** The name of the file's format, such as "WAV" or "Opus". */
  format: string;
  /** The smallest depth that holds the file's samples exactly. Lossy formats have none. */
  depth?: SampleDepth;
  /** Of a lossy format, in kbit/s. */
  bitRate?: number;
  /** The speakers, as the bits of a WAV file's channel mask. */
  channelMask?: number;
  /** The channels are Ambisonic B-format, as in an AMB file. */
  isAmbisonic?: boolean;
  tags?: Tag[];
  pictures?: Picture[];
  loops?: Loop[];
  /** The MIDI note at which a sampler plays the sound as it is. */
  rootNote?: number;
  /** The comments that a WAV file has on its cues, each as the name of a cue at that place. */
  cueNotes?: Cue[];
  chunks?: KeptChunk[];
  /** Names for what the file had and no export can give back. */
  unkept?: string[];
}

/** What a reader finds in a file, or a writer is to put in one. */
export type Carried = Partial<Metadata> & { cues?: Cue[] };
