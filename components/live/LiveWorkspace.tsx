import type { ReactNode } from 'react';

export default function LiveWorkspace(): ReactNode {
  return null;
}
