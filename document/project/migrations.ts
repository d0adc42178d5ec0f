import { InputError } from '../../dsp/input-error.ts';
import { VERSION } from './manifest.ts';

type Stored = Record<string, unknown>;

/**
 * The step under n turns a manifest of version n into one of version n + 1. A step is never changed
 * once released, and every version keeps a file in fixtures/.
 */
const STEPS: Record<number, (old: Stored) => Stored> = {};

/** Brings a manifest of any earlier version up to date. */
export function migrate(stored: Stored & { version: number }, steps = STEPS, to = VERSION): Stored {
  if (stored.version > to) {
    throw new InputError(
      `It was saved by a newer version of Phasebrush, in format ${stored.version}; this one ` +
        `reads up to format ${to}. Update Phasebrush to open it.`,
    );
  }
  let manifest: Stored = stored;
  for (let version = stored.version; version < to; version++) manifest = steps[version](manifest);
  return manifest;
}
