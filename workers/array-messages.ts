import type { ImportedArray } from '../document/arrays/import.ts';
import type { ArrayOptions } from '../document/arrays/options.ts';
import type { ArrayOutline, ArrayPreview } from '../document/arrays/preview.ts';

/** What the worker behind the array dialog does. `read` comes first, and it keeps the file. */
export interface ArrayJobs {
  read(file: Blob): Promise<ArrayOutline>;
  preview(options: ArrayOptions): Promise<ArrayPreview>;
  open(options: ArrayOptions): Promise<ImportedArray>;
}

export interface ArrayRequest {
  id: number;
  name: keyof ArrayJobs;
  argument: unknown;
}

export type ArrayReply = { id: number } & ({ result: unknown } | { failure: string });
