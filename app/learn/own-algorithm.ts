import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import type { Sound } from '../../dsp/sound.ts';
import { framing } from '../../experiments/lessons/framing.ts';
import type { Marked } from '../../experiments/lessons/own-algorithm.ts';
import { settingsFor } from '../compare/render-variant.ts';
import { storeSources } from '../engine/store-sound.ts';
import { runLessonJob } from './lesson-runner.ts';
import { useOwnVariant, type OwnVariant } from './own-variant.ts';
import { runInSandbox, type Answer } from './sandbox/sandbox.ts';

export interface OwnRun extends Omit<Answer, 'samples'> {
  code: string;
  sound: Sound;
  own: Marked;
}

/** Runs the code on a lesson's sound. Code that gives a result is offered to Compare. */
export async function runOwnAlgorithm(
  code: string,
  sound: Sound,
  signal: AbortSignal,
  onLog: (text: string) => void,
): Promise<OwnRun> {
  const question = { sound, settings: framing(sound.sampleRate) };
  const assignment = await runLessonJob('assign', question, signal);
  const { samples, ...cost } = await runInSandbox({ code, assignment }, signal, onLog);
  const result = { ...sound, channels: [samples] };
  const own = await runLessonJob('markResult', { ...question, result }, signal);
  useOwnVariant.setState({ variant: variantOf(code) });
  return { ...cost, code, sound, own };
}

let versions = 0;

/** It takes the transform of Compare's first variants, so that its E can be set against theirs. */
function variantOf(code: string): OwnVariant {
  const settings = DEFAULT_SETTINGS;
  return {
    id: `own-${++versions}`,
    label: 'Your algorithm',
    detail: 'Your code from Learn, at the default transform',
    settings,
    async render(document, span, signal) {
      const recipe = { settings: settingsFor(document, settings), edits: document.edits };
      const source = await storeSources(document);
      const channels: Float32Array[] = [];
      let seconds = 0;
      for (const assignment of await runLessonJob(
        'assignVariant',
        { recipe, span },
        signal,
        source,
      )) {
        const answer = await runInSandbox({ code, assignment }, signal);
        channels.push(answer.samples);
        seconds += answer.seconds;
      }
      const result = { sampleRate: source.sampleRate, channels };
      return runLessonJob('markVariant', { recipe, span, result, seconds }, signal, source);
    },
  };
}
