import { create } from 'zustand';
import type { SoundDocument } from '../../document/document.ts';
import type { Settings } from '../../document/settings.ts';
import type { Span } from '../../dsp/sound.ts';
import type { VariantRendering } from '../../experiments/variants/measure.ts';

/** A student's algorithm, as Compare shows it. */
export interface OwnVariant {
  /** Differs for each version of the code. */
  id: string;
  label: string;
  /** Stands in for the description of the settings. */
  detail: string;
  /** Only the transform applies. */
  settings: Settings;
  /** Runs the code in its sandbox. Aborting stops it, even in an endless loop. */
  render(document: SoundDocument, span: Span, signal: AbortSignal): Promise<VariantRendering>;
}

/** Set only by a run that the user asked for, and never stored, so no code runs unasked. */
export const useOwnVariant = create<{ variant: OwnVariant | null }>(() => ({ variant: null }));

export function dropOwnVariant(): void {
  useOwnVariant.setState({ variant: null });
}
