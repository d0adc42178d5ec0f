import type { ReactNode } from 'react';

export function SelectionBar(): ReactNode {
  return null;
}
