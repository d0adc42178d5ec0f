import { lazy, Suspense, type ReactNode } from 'react';
import { usePendingArray } from '../../app/files/pending-array.ts';

const ArrayForm = lazy(async () => ({ default: (await import('./ArrayForm.tsx')).ArrayForm }));

/** Shows nothing until an array is opened. */
export function ArrayDialog(): ReactNode {
  const array = usePendingArray((state) => state.array);
  if (!array) return null;
  return (
    <Suspense>
      <ArrayForm key={`${array.file.name} ${array.fftSize} ${array.isComplex}`} array={array} />
    </Suspense>
  );
}
