import type { ReactNode } from 'react';

export default function HeapLesson(): ReactNode {
  return null;
}
