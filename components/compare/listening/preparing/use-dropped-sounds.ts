import { useEffect, useRef } from 'react';
import { addFolder, addSoundFiles } from '../../../../app/compare/listening/draft.ts';
import { filesUnder, foldersDropped } from '../../../../app/compare/listening/folder-files.ts';
import { notify } from '../../../../app/stores/notices.ts';
import { messageOf } from '../../../../dsp/input-error.ts';
import { useDroppedFiles } from '../../../shell/use-dropped-files.ts';

/** Adds the files and folders that are dropped on the page to the draft. */
export function useDroppedSounds(): void {
  const folders = useRef<FileSystemEntry[]>([]);
  useEffect(() => {
    const note = (event: DragEvent): void => void (folders.current = foldersDropped(event));
    window.addEventListener('drop', note, { capture: true });
    return () => window.removeEventListener('drop', note, { capture: true });
  }, []);
  useDroppedFiles('Drop sounds or folders to add them, or a test to take it', async (files) => {
    const dropped = folders.current;
    await addSoundFiles(files.filter((file) => !dropped.some(({ name }) => name === file.name)));
    for (const folder of dropped) {
      await filesUnder(folder).then(addFolder, (thrown) =>
        notify('error', `Could not read “${folder.name}”. ${messageOf(thrown)}`),
      );
    }
  });
}
