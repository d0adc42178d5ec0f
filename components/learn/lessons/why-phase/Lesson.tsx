import type { ReactNode } from 'react';

export default function WhyPhaseLesson(): ReactNode {
  return null;
}
