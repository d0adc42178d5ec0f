import { expect, test } from 'vitest';
import { stretchEdit } from '../../document/edits/stretch.ts';
import { deleteEdit } from '../../document/edits/timeline/cut.ts';
import { amplifyEdit } from '../../document/edits/waveform/amplify.ts';
import { tones } from '../../dsp/testing/signals.ts';
import { editsOfOriginal } from './original-edits.ts';

test('the original loses the same sound as a stretched result, and takes no other edit', () => {
  const edits = [amplifyEdit(-6), stretchEdit(2), deleteEdit({ startSeconds: 2, endSeconds: 4 })];
  expect(editsOfOriginal({ source: tones(3, 440), edits })).toMatchObject([
    { kind: 'delete', startSeconds: 1, endSeconds: 2 },
  ]);
});
