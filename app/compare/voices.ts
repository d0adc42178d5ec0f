import { matchingGains } from '../../dsp/metrics/loudness.ts';
import type { Voice } from '../../dsp/playback/pages.ts';
import { excerptReader, type SoundShape, type Span } from '../../dsp/sound.ts';
import type { VariantRendering } from '../../experiments/variants/measure.ts';

/** A voice for each rendering of a span, at the positions of the whole. A missing one is silent. */
export function voicesOf(
  renderings: readonly (VariantRendering | null)[],
  { shape, span }: { shape: SoundShape; span: Span },
  matchesLoudness: boolean,
): Required<Voice>[] {
  const gains = matchingGains(renderings.map((rendering) => rendering?.loudnessLufs ?? null));
  return renderings.map((rendering, index) => ({
    reader: rendering
      ? excerptReader({ ...rendering.sound, start: span.start })
      : { ...shape, length: span.end, read: (_channel, _start, out) => void out.fill(0) },
    gain: matchesLoudness ? gains[index] : 1,
  }));
}
