import type { ReactNode } from 'react';

export function Results(): ReactNode {
  return null;
}
