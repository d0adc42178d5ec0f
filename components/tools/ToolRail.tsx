import type { ReactNode } from 'react';

export function ToolRail(): ReactNode {
  return <div />;
}
