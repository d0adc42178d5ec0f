import type { Command } from 'commander';
import type { SoundDocument } from '../../document/document.ts';
import type { PreciseReader, SampleDepth } from '../../formats/audio/depth.ts';

/** How the input stored its samples, for an output that is to store them likewise. */
export interface Storage {
  depth?: SampleDepth;
  /** The samples without rounding, where 32-bit floats cannot hold them. */
  exact?: PreciseReader;
}

export interface Opened {
  document: SoundDocument;
  warnings: string[];
  /** Only where the request asked for it. */
  storage?: Storage;
}

export interface InputRequest {
  /** Tells a flag that the user gave, by its name in camel case, from one left at its default. */
  isGiven(flag: string): boolean;
  keepsStorage: boolean;
}

/** A kind of file that `resynth` and `repair` open, with the flags that only it needs. */
export interface InputKind<Flags> {
  addFlags?(command: Command): void;
  recognises(path: string, flags: Flags): boolean | Promise<boolean>;
  open(path: string, flags: Flags, request: InputRequest): Promise<Opened>;
}
