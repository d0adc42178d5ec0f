import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { toggleTheme, useTheme } from '../../app/theme.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { useActions } from '../controls/use-actions.ts';

const SWITCHES = {
  dark: { icon: Sun, label: 'Light theme', help: 'For projectors and bright rooms.' },
  light: { icon: Moon, label: 'Dark theme', help: 'Lets the pictures stand out.' },
};

export function ThemeButton(): ReactNode {
  const { theme } = useTheme();
  const { label, help } = SWITCHES[theme];
  useActions([{ label, help, run: toggleTheme }]);
  return <IconButton {...SWITCHES[theme]} onClick={toggleTheme} />;
}
