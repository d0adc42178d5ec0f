import { lazy, Suspense, type ReactNode } from 'react';
import { usePendingArray } from '../../app/files/pending-array.ts';

const ArrayForm = lazy(async () => ({ default: (await import('./ArrayForm.tsx')).ArrayForm }));
const MelExportForm = lazy(async () => ({
  default: (await import('./MelExportForm.tsx')).MelExportForm,
}));

/** Shows nothing until an array is opened, or mel bands are to be exported. */
export function ArrayDialog(): ReactNode {
  const { array, isExportingMel } = usePendingArray();
  return (
    <Suspense>
      {array && <ArrayForm key={array.id} array={array} />}
      {isExportingMel && <MelExportForm />}
    </Suspense>
  );
}
