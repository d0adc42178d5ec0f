import type { ReactNode } from 'react';

export default function LearnWorkspace(): ReactNode {
  return null;
}
