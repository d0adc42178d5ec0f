import { render } from '../../document/render.ts';
import type { Settings } from '../../document/settings.ts';
import type { Kernels } from '../../dsp/kernels/kernels.ts';
import type { Sound } from '../../dsp/sound.ts';
import { createStft } from '../../dsp/transform/stft.ts';
import { choice, range, soundName, type SettingsOf } from '../course/fields.ts';
import { atMost, unless, type Lesson, type Trial } from '../course/lesson.ts';
import { delaySeconds } from '../variants/delay.ts';
import { framing } from './framing.ts';
import { problemOf, spectralConvergence } from './resynthesis.ts';

/** Every result is judged at this overlap, whichever it was made with. */
const JUDGING_OVERLAP = 16;
export const MOST_LOOKAHEAD = { spsi: 0, rtpghi: 1, rtisi: 7, hybrid: 7 };

const FIELDS = {
  sound: soundName('Speech'),
  algorithm: choice('rtpghi', ['spsi', 'rtpghi', 'rtisi', 'hybrid']),
  overlap: choice(8, [2, 4, 8, 16]),
  lookahead: range(1, 0, 7),
  /** In milliseconds. The FFT size is the nearest power of two. */
  window: choice(32, [16, 32, 64]),
};

export type TradeChoice = Omit<SettingsOf<typeof FIELDS>, 'sound'>;

export interface Trade {
  choice: TradeChoice;
  delayMs: number;
  /** E on the frames that the algorithm was given, which is what Lab shows. */
  ownErrorDb: number | null;
  errorDb: number | null;
}

export function tradeSettings(chosen: TradeChoice, sampleRate: number): Settings {
  const { algorithm, overlap, window } = chosen;
  const lookahead = Math.min(chosen.lookahead, MOST_LOOKAHEAD[algorithm]);
  return { ...framing(sampleRate, overlap, window / 1000), algorithm, lookahead };
}

/** The sound rebuilt under one choice of settings. */
export function rebuildOnce(
  { sound, ...chosen }: Trial<typeof FIELDS>,
  kernels: Kernels,
): Trade & { result: Sound } {
  const settings = tradeSettings(chosen, sound.sampleRate);
  const rendering = render({ source: sound, settings, edits: [] }, undefined, kernels);
  const errorDb = kernels.scoped(() => {
    const judge = createStft(kernels, { ...settings, hop: settings.fftSize / JUDGING_OVERLAP });
    return spectralConvergence(problemOf(judge, sound.channels[0]), rendering.sound.channels[0]);
  });
  return {
    choice: { ...chosen, lookahead: settings.lookahead ?? 0 },
    delayMs: 1000 * (delaySeconds(settings, sound.sampleRate) ?? NaN),
    ownErrorDb: rendering.errorDb,
    errorDb,
    result: rendering.sound,
  };
}

/** The figures under each of several. */
export function survey(
  { sound, choices }: { sound: Sound; choices: TradeChoice[] },
  kernels: Kernels,
): Trade[] {
  return choices.map((chosen) => {
    const { choice, delayMs, ownErrorDb, errorDb } = rebuildOnce({ sound, ...chosen }, kernels);
    return { choice, delayMs, ownErrorDb, errorDb };
  });
}

export const TRADE: Lesson<typeof FIELDS, Trade> = {
  fields: FIELDS,
  seconds: 2,
  exercises: [
    {
      id: 'short-delay',
      task: 'Get E to −30 dB or less with at most 20 ms of delay.',
      judge: (_, { errorDb, delayMs }) => [
        atMost('E', errorDb, -30),
        atMost('The delay', delayMs, 20, ' ms'),
      ],
    },
    {
      id: 'no-look-ahead',
      task: 'Get E to −22 dB or less with no look-ahead.',
      judge: (_, { errorDb, choice }) => [
        atMost('E', errorDb, -22),
        unless(choice.lookahead === 0, 'The look-ahead should be 0 frames.'),
      ],
    },
  ],
};
