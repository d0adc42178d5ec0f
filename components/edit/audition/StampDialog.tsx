import { useState, type ReactNode } from 'react';
import { placePicture, placeText } from '../../../app/edit/audition/stamp.ts';
import { useStamp } from '../../../app/edit/tools/text.ts';
import type { Bounds } from '../../../document/edits/region.ts';
import { Button } from '../../controls/Button.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import { Field } from '../../controls/Field.tsx';
import { FilesButton } from '../../controls/FilesButton.tsx';
import styles from './Audition.module.css';

const close = (): void => useStamp.setState({ place: null });

export default function StampDialog({ place }: { place: Bounds }): ReactNode {
  const [words, setWords] = useState('');
  return (
    <Dialog title="Text or picture" onClose={close}>
      <form
        className={styles.stamp}
        onSubmit={(event) => {
          event.preventDefault();
          close();
          placeText(words, place);
        }}
      >
        <p>It fills the box that you marked, and is added to the sound there.</p>
        <Field label="Text" help="The words to write.">
          {(ids) => (
            <input
              {...ids}
              type="text"
              maxLength={80}
              value={words}
              ref={(input) => input?.setAttribute('autofocus', '')}
              onChange={({ target }) => setWords(target.value)}
            />
          )}
        </Field>
        <div className={styles.buttons}>
          <FilesButton
            inputLabel="Picture to place"
            accept="image/*"
            help="Places a picture instead. Its bright parts become sound."
            onFiles={([file]) => {
              close();
              if (file) void placePicture(file, place);
            }}
          >
            Picture…
          </FilesButton>
          <Button type="submit" variant="primary" disabled={words.trim() === ''}>
            Write
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
