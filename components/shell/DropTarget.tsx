import { FileAudio } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { openFile } from '../../app/files/open.ts';
import { notify } from '../../app/stores/notices.ts';
import styles from './DropTarget.module.css';
import { useDropTaker } from './use-dropped-files.ts';

/** Opens a file that is dropped anywhere on the page, unless the page has its own use for it. */
export function DropTarget(): ReactNode {
  // Each element that a drag crosses raises its own enter and leave, so they are counted.
  const [depth, setDepth] = useState(0);
  const prompt = useDropTaker(({ taker }) => taker?.prompt ?? 'Drop to open');

  useEffect(() => {
    const listening = new AbortController();
    function onFiles(
      type: `drag${'enter' | 'over' | 'leave'}` | 'drop',
      handle?: (files: FileList) => void,
    ): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault(); // Left alone, the browser leaves the page to show the file.
        handle?.(event.dataTransfer.files);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    }
    onFiles('dragenter', () => setDepth((old) => old + 1));
    onFiles('dragleave', () => setDepth((old) => Math.max(old - 1, 0)));
    onFiles('dragover');
    onFiles('drop', (files) => {
      setDepth(0);
      const { taker } = useDropTaker.getState();
      if (taker) return taker.take([...files]);
      void openDropped([...files]);
    });
    return () => listening.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className={styles.target}>
      <FileAudio size={40} strokeWidth={1.25} aria-hidden />
      <strong>{prompt}</strong>
      The file stays on this device.
    </div>
  );
}

/** Results of a listening test are merged. Of anything else, one file can be open. */
async function openDropped(files: File[]): Promise<void> {
  if (files.length > 1) {
    const { addResultFiles, looksLikeResult } =
      await import('../../app/compare/listening/results.ts');
    if (files.every(looksLikeResult)) return addResultFiles(files);
    notify('info', 'One file opens at a time, so the first was taken.');
  }
  if (files.length > 0) await openFile(files[0]);
}
