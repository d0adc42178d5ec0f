import { checkSettings } from '../check-settings.ts';
import { InputError } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS, isRepair, type Settings } from '../settings.ts';
import { gaborAt, type GaborChoice } from '../../dsp/transform/gabor-design.ts';
import { checkSampleRate } from './checks.ts';

/** Any of the settings of the page and the command. Those left out have the same defaults. */
export type Options = Partial<Omit<Settings, 'gabor'>> & { gabor?: GaborChoice | null };

export function settingsOf(options: Options, sampleRate: number): Settings {
  checkSampleRate(sampleRate);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const unknown = given.find(([name]) => !(name in DEFAULT_SETTINGS));
  if (unknown) {
    const known = Object.keys(DEFAULT_SETTINGS).join(', ');
    throw new InputError(`There is no option ${unknown[0]}. The options are ${known}.`);
  }
  const gabor = options.gabor ? gaborAt(options.gabor, sampleRate) : null;
  const linkChannels = isRepair({ rebuild: options.rebuild ?? DEFAULT_SETTINGS.rebuild });
  const settings = { ...DEFAULT_SETTINGS, linkChannels, ...Object.fromEntries(given), gabor };
  checkSettings(settings);
  return settings;
}
