import type { ReactNode } from 'react';

export function WholeSoundSection(): ReactNode {
  return null;
}
