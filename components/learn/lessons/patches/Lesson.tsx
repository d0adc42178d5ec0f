import type { ReactNode } from 'react';

export default function PatchesLesson(): ReactNode {
  return null;
}
