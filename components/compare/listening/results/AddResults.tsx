import type { ReactNode } from 'react';
import { addResultFiles } from '../../../../app/compare/listening/results.ts';
import { FilesButton } from '../../../controls/FilesButton.tsx';

export function AddResults(): ReactNode {
  return (
    <FilesButton
      variant="primary"
      help="Choose the files that listeners saved. You can choose many at once."
      inputLabel="Result files"
      accept=".json,application/json"
      onFiles={(files) => void addResultFiles(files)}
    >
      Add results
    </FilesButton>
  );
}
