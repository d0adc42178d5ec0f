import { FolderOpen } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { IconButton } from '../../controls/IconButton.tsx';

interface FileButtonProps {
  label: string;
  /** Names the file that is asked for. */
  inputLabel: string;
  help: string;
  accept?: string;
  onFile(file: File): void;
}

/** Asks for one file. */
export function FileButton({ inputLabel, accept, onFile, ...button }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <IconButton icon={FolderOpen} {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        aria-label={inputLabel}
        accept={accept}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          target.value = ''; // Otherwise choosing the same file again raises no event.
        }}
      />
    </>
  );
}
