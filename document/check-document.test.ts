import * as v from 'valibot';
import { expect, test } from 'vitest';
import { InputError } from '../dsp/input-error.ts';
import { noise, RATE } from '../dsp/testing/signals.ts';
import { DEFAULT_GABOR, DEFAULT_STFT } from '../dsp/transform/settings.ts';
import { checkDocument } from './check-document.ts';
import type { Edit } from './edits/edit.ts';
import { copyMixEdit } from './edits/mix.ts';
import { stretchEdit } from './edits/stretch.ts';
import { deleteEdit, trimEdit } from './edits/timeline/cut.ts';
import { pasteEdit, silenceEdit } from './edits/timeline/insert.ts';
import { amplifyEdit } from './edits/waveform/amplify.ts';
import { fadeEdit } from './edits/waveform/fade.ts';
import { loudnessEdit } from './edits/waveform/loudness.ts';
import { normalizeEdit } from './edits/waveform/normalize.ts';
import { edit as editSchema } from './project/edit-schema.ts';
import { DEFAULT_SETTINGS } from './settings.ts';
import { box, EVERY_CHANNEL } from './testing/edits.ts';

const source = noise(2 * RATE);
const span = (startSeconds: number, endSeconds: number) => ({ startSeconds, endSeconds });
const erase: Edit = { kind: 'erase', ...EVERY_CHANNEL, region: box(span(5, 6)), strength: 1 };
const check = (edits: Edit[]) => () =>
  checkDocument({ source, attachments: { clip: source }, settings: DEFAULT_SETTINGS, edits });

test.each<[Edit[], RegExp]>([
  [[deleteEdit(span(0, 2))], /would leave no sound/],
  [[trimEdit(span(3, 4))], /trim from 3 s to 4 s reaches outside the sound, which lasts 2 s/],
  [[trimEdit(span(-1, 1))], /outside the sound/],
  [[trimEdit(span(1, 1))], /holds no sound/],
  [[deleteEdit(span(1.5, 1))], /holds no sound/],
  [[deleteEdit(span(NaN, 1))], /outside the sound/],
  [[deleteEdit(span(0, 1)), fadeEdit('out', span(1, 2))], /fade-out .* lasts 1 s/],
  [[amplifyEdit(-6, span(1, 2.1))], /outside the sound/],
  [[amplifyEdit(Infinity)], /gain in dB must be from/],
  [[loudnessEdit(NaN)], /loudness in LUFS must be from/],
  [[fadeEdit('in', span(0, 1), 'log' as never)], /curve cannot be log/],
  [[fadeEdit('up' as never, span(0, 1))], /direction cannot be up/],
  [[trimEdit({ startSeconds: 1 } as never)], /from 1 s to undefined s/],
  [[silenceEdit(2.5, 1)], /silence at 2.5 s lies outside/],
  [[silenceEdit(1, 0)], /cannot last 0 s/],
  [[silenceEdit(1, 1e5), trimEdit(span(0, 1))], /too long/],
  [[pasteEdit(1, 'gone', source)], /“gone” is missing/],
  [[{ ...trimEdit(span(0, 1)), channel: 0 }], /all channels together/],
  [[copyMixEdit(1000), trimEdit(span(2.5, 3)), { ...erase, solo: true }], /solo would leave/],
  [[{ ...erase, transform: { ...DEFAULT_STFT, hop: 2048, gabor: null } }], /hop of 2048/],
])('edits that do not fit are refused: %# %s', (edits, message) => {
  expect(check(edits)).toThrow(InputError);
  expect(check(edits)).toThrow(message);
});

test.each<[string, Edit[]]>([
  ['a spectral edit past the end', [erase]],
  ['an edit that is off', [{ ...trimEdit(span(3, 4)), enabled: false }]],
  ['an end that was rounded up', [trimEdit(span(1, 2.0005))]],
  ['times in a stretched sound', [stretchEdit(2), trimEdit(span(3, 4))]],
  ['times in a pasted sound', [pasteEdit(2, 'clip', source), fadeEdit('out', span(3, 4))]],
])('%s is accepted', (_, edits) => {
  expect(check(edits)).not.toThrow();
});

test.each<Edit>([
  amplifyEdit(-3),
  amplifyEdit(-3, span(0, 1)),
  fadeEdit('in', span(0, 1), 'equal-power'),
  normalizeEdit(),
  { ...loudnessEdit(), channelMask: 0xb },
  trimEdit(span(0, 1)),
  deleteEdit(span(0, 1)),
  silenceEdit(0, 1),
  pasteEdit(0, 'clip', source),
  { ...erase, transform: { ...DEFAULT_STFT, gabor: DEFAULT_GABOR } },
])('a stored $kind edit comes back whole', (edit) => {
  const named = { ...edit, id: 'e7', name: '<b>Tür</b>', solo: true };
  expect(v.parse(editSchema, JSON.parse(JSON.stringify(named)))).toEqual(named);
});
