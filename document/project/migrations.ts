import { InputError } from '../../dsp/input-error.ts';
import { VERSION } from './manifest.ts';

type Stored = Record<string, unknown>;

/** What a setting meant where a file of version 1 left it out, whatever the defaults are today. */
const DEFAULTS_OF_VERSION_1 = {
  window: 'gauss',
  fftSize: 2048,
  hop: 256,
  gabor: null,
  algorithm: 'pghi',
  lookahead: null,
  iterations: null,
  startPhase: 'zero',
  seed: 1,
  rebuild: 'everywhere',
  linkChannels: false,
};

/** Version 1 passed over fields of these names, so they must not start to count. */
const EDIT_FIELDS_OF_VERSION_2 = ['id', 'name', 'solo', 'transform'];

function isStored(value: unknown): value is Stored {
  return typeof value === 'object' && value !== null;
}

/**
 * Version 1 has only spectral edits, on the document's transform, so it is one step in Lab.
 * What is malformed passes through, for the reader to name.
 */
function fromVersion1({ source, attachments, settings, edits }: Stored): Stored {
  const withId = (edit: unknown, index: number): unknown => {
    if (!isStored(edit)) return edit;
    const own = Object.entries(edit).filter(([key]) => !EDIT_FIELDS_OF_VERSION_2.includes(key));
    return { ...Object.fromEntries(own), id: `e${index + 1}` };
  };
  return {
    source,
    attachments,
    settings: isStored(settings) ? { ...DEFAULTS_OF_VERSION_1, ...settings } : settings,
    edits: Array.isArray(edits) ? edits.map(withId) : edits,
  };
}

/**
 * The step under n turns a manifest of version n into one of version n + 1. A step is never changed
 * once released, and every version keeps a file in fixtures/.
 */
const STEPS: Record<number, (old: Stored) => Stored> = { 1: fromVersion1 };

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
