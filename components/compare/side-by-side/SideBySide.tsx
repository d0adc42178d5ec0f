import type { ReactNode } from 'react';

export function SideBySide(): ReactNode {
  return null;
}
