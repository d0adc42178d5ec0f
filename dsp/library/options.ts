import { checkSettings } from '../check-settings.ts';
import { InputError } from '../input-error.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings.ts';

/** Any of the settings of the page and the command. Those left out have the same defaults. */
export type Options = Partial<Settings>;

export function settingsOf(options: Options): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const unknown = given.find(([name]) => !(name in DEFAULT_SETTINGS));
  if (unknown) {
    const known = Object.keys(DEFAULT_SETTINGS).join(', ');
    throw new InputError(`There is no option ${unknown[0]}. The options are ${known}.`);
  }
  const settings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(given) };
  checkSettings(settings);
  return settings;
}
