import { expect, test } from 'vitest';
import { loudnessLufs } from '../../../dsp/metrics/loudness.ts';
import { readerOf } from '../../../dsp/sound.ts';
import { differenceDb } from '../../../dsp/testing/measure.ts';
import { noise, RATE } from '../../../dsp/testing/signals.ts';
import { readerOfSources } from '../../document.ts';
import { render } from '../../render.ts';
import { DEFAULT_SETTINGS } from '../../settings.ts';
import { soundIn } from '../../testing/apply-edits.ts';
import { box, EVERY_CHANNEL } from '../../testing/edits.ts';
import type { Edit } from '../edit.ts';
import { amplifyEdit } from '../waveform/amplify.ts';
import { fadeEdit } from '../waveform/fade.ts';
import { loudnessEdit } from '../waveform/loudness.ts';
import { deleteEdit, trimEdit } from './cut.ts';
import { pasteEdit, silenceEdit } from './insert.ts';
import { moveEdit } from './retime.ts';
import { alignedOriginal } from './time-map.ts';

const clip = { ...noise(4000, 2), sampleRate: 16_000 };
const sources = { source: noise(4 * RATE), attachments: { clip } };
const span = (startSeconds: number, endSeconds: number) => ({ startSeconds, endSeconds });
const repaired = (edits: Edit[]) =>
  render({ ...sources, settings: { ...DEFAULT_SETTINGS, rebuild: 'needed' }, edits }).sound;
const cuts = [
  deleteEdit(span(1, 1.5)),
  pasteEdit(1.002, 'clip', clip),
  silenceEdit(2, 0.3),
  trimEdit(span(0.2, 3.9)),
];

test('with only timeline edits, the aligned original is the result bit for bit', () => {
  const [result] = repaired(cuts).channels;
  const [aligned] = soundIn(alignedOriginal(readerOfSources(sources), cuts)).channels;
  expect(result.length).toBe(Math.round(3.7 * RATE));
  expect(result.findIndex((sample, n) => sample !== aligned[n])).toBe(-1);
});

test('an edit sounds the same before the cuts and after them', () => {
  const region = box({
    ...span(3, 3.4),
    lowHz: 1000,
    highHz: 4000,
    featherSeconds: 0.05,
    featherHz: 200,
  });
  const lowered: Edit = { kind: 'gain', ...EVERY_CHANNEL, region, gainDb: -12 };
  const [plain] = repaired(cuts).channels;
  for (const edit of [amplifyEdit(-9, span(3, 3.4)), fadeEdit('out', span(3, 3.4)), lowered]) {
    const edits = [edit, ...cuts];
    const moved = moveEdit(readerOf(sources.source), edits, 0, cuts.length);
    const [first, last] = [edits, moved].map((order) => repaired(order).channels[0]);
    expect(differenceDb(first, plain)).toBeGreaterThan(-25);
    expect(differenceDb(last, first)).toBeLessThan(-70);
  }
});

test('the loudness is that of the sound as the cuts leave it', () => {
  expect(loudnessLufs(repaired([...cuts, loudnessEdit(-23)]))).toBeCloseTo(-23, 1);
});
