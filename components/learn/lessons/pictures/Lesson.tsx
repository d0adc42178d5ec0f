import type { ReactNode } from 'react';

export default function PicturesLesson(): ReactNode {
  return null;
}
