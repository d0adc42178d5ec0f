import { FilePlus } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { addResultFiles } from '../../../app/listening/results.ts';
import { Button } from '../../controls/Button.tsx';

export function AddResults(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button
        variant="primary"
        icon={FilePlus}
        help="Choose the files that listeners saved. You can choose many at once."
        onClick={() => input.current?.click()}
      >
        Add results
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        aria-label="Result files"
        accept=".json,application/json"
        onChange={({ target }) => {
          void addResultFiles(target.files ?? []);
          target.value = ''; // Otherwise choosing the same file again raises no event.
        }}
      />
    </>
  );
}
