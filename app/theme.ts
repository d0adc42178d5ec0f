import { create } from 'zustand';
import { deviceStorage } from './web-storage.ts';

type Theme = 'dark' | 'light';

const STORAGE_KEY = 'phasebrush.theme';

function rememberedTheme(): Theme {
  return deviceStorage.get(STORAGE_KEY) === 'light' ? 'light' : 'dark';
}

/** Dark suits the pictures, and light a projector. A canvas in the theme's colours redraws on it. */
export const useTheme = create<{ theme: Theme }>(() => ({ theme: rememberedTheme() }));

document.documentElement.dataset.theme = useTheme.getState().theme;

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
  deviceStorage.set(STORAGE_KEY, theme);
}
