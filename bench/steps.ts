import type { Recipe } from '../document/document.ts';
import { denoiseEdit } from '../document/edits/denoise.ts';
import type { Edit } from '../document/edits/edit.ts';
import { copyMixEdit } from '../document/edits/mix.ts';
import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS, type Settings } from '../document/settings.ts';
import { PieceCache } from '../document/steps/cache.ts';
import { computeTask } from '../document/steps/compute.ts';
import { piecesIn } from '../document/steps/piece.ts';
import { planSteps, type Plan } from '../document/steps/plan.ts';
import { runHere, Schedule } from '../document/steps/schedule.ts';
import { stepsOf } from '../document/steps/steps.ts';
import { missingFrom } from '../document/steps/track.ts';
import { box, EVERY_CHANNEL } from '../document/testing/edits.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { readerOf } from '../dsp/sound.ts';
import { noise, RATE } from '../dsp/testing/signals.ts';

const REPAIR: Settings = { ...DEFAULT_SETTINGS, rebuild: 'needed' };

function cpuMs(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The median cost of each job. They take turns, so that a busy machine slows all alike. */
function mediansMs(count: number, jobs: ((round: number) => void)[]): number[] {
  const rounds = Array.from({ length: count }, (_, round) =>
    jobs.map((job) => cpuMs(() => job(round))),
  );
  return jobs.map((_, job) => rounds.map((times) => times[job]).sort((a, b) => a - b)[count >> 1]);
}

function stackRatio(settings: Settings, edit: Edit): number {
  const source = noise(RATE);
  const stacks = [8, 40].map((count) => Array<Edit>(count).fill(edit));
  const [few, many] = mediansMs(
    5,
    stacks.map((edits) => () => render({ source, settings, edits })),
  );
  return many / few;
}

function stroke(seconds: number): Edit {
  const points = [0, 0.15, 0.3].map((later) => ({
    seconds: seconds + later,
    hertz: 3000,
    pressure: 1,
  }));
  const shape = { scale: 'mel', radiusSeconds: 0.05, radiusOnScale: 200, softness: 0.5 } as const;
  return {
    ...EVERY_CHANNEL,
    kind: 'erase',
    strength: 0.5,
    region: { shape: 'stroke', points, ...shape },
  };
}

/** From a new stroke to its samples, as the page goes: plan, find what is missing, compute it. */
function strokeOn(earlier: number): (round: number) => void {
  const source = { ...readerOf(noise(10 * RATE)), id: `strokes on ${earlier}` };
  const cache = new PieceCache(2 ** 28);
  const edits = Array.from({ length: earlier }, (_, index) => stroke((index * 0.618 * 9) % 9));
  function settle(recipe: Recipe, previous?: Plan): Plan {
    const plan = planSteps(source, stepsOf(recipe), { previous });
    const missing = missingFrom(previous?.result.tracks[0] ?? [], plan.result.tracks[0]);
    const schedule = new Schedule({ samples: piecesIn([missing]), onSamples: () => {} }, cache);
    runHere(schedule, (task) => computeTask(defaultKernels(), source, task));
    return plan;
  }
  const before = settle({ settings: REPAIR, edits });
  return (round) => settle({ settings: REPAIR, edits: [...edits, stroke(1 + round / 15)] }, before);
}

export function benchSteps(): void {
  console.log('\n40 stacked edits of a 1 s sound, in times the cost of 8 (target: at most 6)');
  const profile = box({ startSeconds: 0, endSeconds: 0.3 });
  for (const [mode, settings] of Object.entries({ Repair: REPAIR, Lab: DEFAULT_SETTINGS })) {
    const [mixes, denoises] = [copyMixEdit(1), denoiseEdit(profile, null)].map((edit) =>
      stackRatio(settings, edit).toFixed(1),
    );
    console.log(`  ${mode.padEnd(8)}mixes ${mixes}, denoises ${denoises}`);
  }
  const [onMany, onNone] = mediansMs(101, [strokeOn(500), strokeOn(0)]);
  console.log('A stroke in Repair on 500 edits, in times one on none (target: at most 1.5)');
  console.log(
    `  ${(onMany / onNone).toFixed(2)} (${onMany.toFixed(1)} and ${onNone.toFixed(1)} ms)`,
  );
}
