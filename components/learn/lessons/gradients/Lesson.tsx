import type { ReactNode } from 'react';

export default function GradientsLesson(): ReactNode {
  return null;
}
