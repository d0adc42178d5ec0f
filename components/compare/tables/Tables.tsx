import type { ReactNode } from 'react';

export function Tables(): ReactNode {
  return null;
}
