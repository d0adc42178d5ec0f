import { FilePlus } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button, type ButtonProps } from './Button.tsx';

interface FilesButtonProps extends Omit<ButtonProps, 'onClick'> {
  /** Names the files that are asked for. */
  inputLabel: string;
  accept?: string;
  onFiles(files: File[]): void;
}

/** Asks for any number of files. */
export function FilesButton({
  inputLabel,
  accept,
  onFiles,
  ...button
}: FilesButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={FilePlus} {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        aria-label={inputLabel}
        accept={accept}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = ''; // Otherwise choosing the same file again raises no event.
        }}
      />
    </>
  );
}
