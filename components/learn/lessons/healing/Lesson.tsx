import type { ReactNode } from 'react';

export default function HealingLesson(): ReactNode {
  return null;
}
