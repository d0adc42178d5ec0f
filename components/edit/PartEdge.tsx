import type { ReactNode } from 'react';
import { resizePart, showPart, SIZE_RANGES } from '../../app/stores/layout.ts';
import { Splitter } from '../controls/Splitter.tsx';
import type { ShownPart } from './use-parts.ts';

export function PartEdge({ label, part, size, isOpen }: ShownPart & { label: string }): ReactNode {
  if (!isOpen) return null;
  return (
    <Splitter
      label={label}
      edge={part === 'panel' ? 'left' : 'top'}
      value={size}
      {...SIZE_RANGES[part]}
      onChange={(to) => resizePart(part, to)}
      onCollapse={() => showPart(part, false)}
    />
  );
}
