import { FolderOpen } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { openFile } from '../../app/files/open.ts';
import { Button } from '../controls/Button.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';

export function OpenButton(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const choose = (): void => input.current?.click();
  useShortcut('mod+o', 'Open a file', choose);
  return (
    <>
      <Button
        variant="quiet"
        icon={FolderOpen}
        help="Choose a sound, a project, an array or picture of a spectrogram, a listening test or a result, or drop one anywhere. It stays on this device."
        shortcut="mod+o"
        onClick={choose}
      >
        Open
      </Button>
      <input
        ref={input}
        type="file"
        className="visually-hidden"
        tabIndex={-1}
        aria-label="Open audio"
        accept="audio/*,.wav,.w64,.rf64,.aif,.aiff,.aifc,.flac,.mp3,.ogg,.oga,.opus,.m4a,.mp4,.aac,.webm,.phasebrush,.npy,.npz,.mat,.png,.jpg,.jpeg,.phasebrush-test,.json"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(file);
          target.value = ''; // Otherwise choosing the same file again raises no event.
        }}
      />
    </>
  );
}
