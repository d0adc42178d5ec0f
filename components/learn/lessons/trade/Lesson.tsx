import type { ReactNode } from 'react';

export default function TradeLesson(): ReactNode {
  return null;
}
