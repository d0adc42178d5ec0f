import { FolderOpen } from 'lucide-react';
import { lazy, Suspense, useRef, type ReactNode } from 'react';
import { useHeaderless } from '../../app/files/headerless.ts';
import { openFile } from '../../app/files/open.ts';
import { Button } from '../controls/Button.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';

const HeaderlessDialog = lazy(async () => ({
  default: (await import('./HeaderlessDialog.tsx')).HeaderlessDialog,
}));

export function OpenButton(): ReactNode {
  const headerless = useHeaderless(({ file }) => file);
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
        accept="audio/*,video/*,.wav,.bwf,.amb,.sph,.nist,.au,.snd,.caf,.raw,.pcm,.mp2,.mka,.w64,.rf64,.aif,.aiff,.aifc,.flac,.mp3,.ogg,.oga,.opus,.m4a,.mp4,.aac,.webm,.phasebrush,.npy,.npz,.csv,.tsv,.txt,.mat,.png,.jpg,.jpeg,.phasebrush-test,.json"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(file);
          target.value = ''; // Otherwise choosing the same file again raises no event.
        }}
      />
      <Suspense>{headerless && <HeaderlessDialog file={headerless} />}</Suspense>
    </>
  );
}
