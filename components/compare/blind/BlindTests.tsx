import type { ReactNode } from 'react';

export function BlindTests(): ReactNode {
  return null;
}
