import type { ReactNode } from 'react';
import { formatDecibels } from '../../quantities.ts';
import { Readout } from './LessonLayout.tsx';

/** Null is the error of silence, and undefined one that is still to come. */
export function ErrorReadout(props: { label: string; decibels?: number | null }): ReactNode {
  const { label, decibels } = props;
  if (decibels === undefined) return <Readout label={label}>…</Readout>;
  return <Readout label={label}>{decibels === null ? 'silent' : formatDecibels(decibels)}</Readout>;
}
