import type { ReactNode } from 'react';

export function NewMenu(): ReactNode {
  return null;
}
