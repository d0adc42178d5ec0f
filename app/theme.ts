import { create } from 'zustand';

type Theme = 'dark' | 'light';

const STORAGE_KEY = 'phasebrush.theme';

function rememberedTheme(): Theme {
  try {
    return localStorage.getItem(STORAGE_KEY) === 'light' ? 'light' : 'dark';
  } catch {
    return 'dark';
  }
}

/** Dark suits the pictures, and light a projector. A canvas in the theme's colours redraws on it. */
export const useTheme = create<{ theme: Theme }>(() => ({ theme: rememberedTheme() }));

document.documentElement.dataset.theme = useTheme.getState().theme;

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Without storage the choice still holds for this visit.
  }
}
