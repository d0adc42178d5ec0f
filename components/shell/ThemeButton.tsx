import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { toggleTheme, useTheme } from '../../app/theme.ts';
import { IconButton } from '../controls/IconButton.tsx';

const SWITCHES = {
  dark: { icon: Sun, label: 'Light theme', help: 'For projectors and bright rooms.' },
  light: { icon: Moon, label: 'Dark theme', help: 'Lets the pictures stand out.' },
};

export function ThemeButton(): ReactNode {
  const { theme } = useTheme();
  return <IconButton {...SWITCHES[theme]} onClick={toggleTheme} />;
}
