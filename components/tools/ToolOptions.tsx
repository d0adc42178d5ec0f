import type { ReactNode } from 'react';

export function ToolOptions(): ReactNode {
  return <div />;
}
