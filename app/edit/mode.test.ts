import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../document/settings.ts';
import { tones } from '../../dsp/testing/signals.ts';
import { changeSettings, openDocument } from '../stores/document.ts';
import { settingsForNewDocument } from './mode.ts';

test('a new document takes the transform that the user set, not one that came with a sample', () => {
  const openSample = () =>
    openDocument('speech', tones(0.1, 440), {
      settings: { ...DEFAULT_SETTINGS, fftSize: 512, hop: 64 },
    });
  openSample();
  changeSettings({ algorithm: 'spsi' });
  expect(settingsForNewDocument('repair')).toMatchObject({ fftSize: 2048, algorithm: 'spsi' });
  changeSettings({ fftSize: 4096, hop: 512 });
  openSample();
  expect(settingsForNewDocument('repair')).toMatchObject({ fftSize: 4096, hop: 512 });
});
