import type { ReactNode } from 'react';

export function CursorReadout(): ReactNode {
  return <div />;
}
