import type { ReactNode } from 'react';

export function SelectionOverlay(): ReactNode {
  return null;
}
