import { expect, test } from 'vitest';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { rebuildBlock } from './rebuild/block.ts';
import { planBlocks } from './rebuild/plan.ts';
import { render } from './render.ts';
import { DEFAULT_SETTINGS } from './settings.ts';
import { readerOf } from '../dsp/sound.ts';
import { noise } from '../dsp/testing/signals.ts';

test.each(['original', 'rtpghi'] as const)(
  'the plan for %s gives the samples of one unbroken chain',
  (algorithm) => {
    const source = noise(300_000);
    const recipe = { settings: { ...DEFAULT_SETTINGS, algorithm }, edits: [] };
    const [first, second] = planBlocks(recipe.settings, 300_000);
    const rebuild = (block, carry) =>
      rebuildBlock(defaultKernels(), readerOf(source), { recipe, channels: [0], block, carry });
    const chained = rebuild(second, rebuild(first, null).carry).samples[0];
    const planned = render({ source, ...recipe }).sound.channels[0].subarray(second.samples.start);
    expect(planned.findIndex((sample, i) => sample !== chained[i])).toBe(-1);
  },
);
