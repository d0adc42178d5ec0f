import type { Sound } from '../../dsp/sound.ts';
import type { Edit } from '../edits/edit.ts';
import type { BoxRegion } from '../edits/region.ts';
import { render, type Rendering } from '../render.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings.ts';

export function box(bounds: Partial<BoxRegion>): BoxRegion {
  const whole = { startSeconds: -1, endSeconds: 1e4, lowHz: 0, highHz: 1e5 };
  return { shape: 'box', ...whole, featherSeconds: 0, featherHz: 0, ...bounds };
}

export const EVERY_CHANNEL = { enabled: true, channel: null };

export function rendered(
  source: Sound,
  change: Partial<Settings> = {},
  edits: Edit[] = [],
): Rendering {
  return render({ source, settings: { ...DEFAULT_SETTINGS, ...change }, edits });
}
