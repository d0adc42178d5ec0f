import { FolderOpen, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { openFile } from '../../../app/files/open.ts';
import { openShelvedTest } from '../../../app/compare/listening/open-test.ts';
import {
  describeProgress,
  listShelf,
  unshelve,
  type ShelvedTest,
} from '../../../app/compare/listening/shelf.ts';
import { TEST_EXTENSION } from '../../../experiments/listening/test-file-signature.ts';
import { METHOD_NAMES } from '../../../experiments/listening/test-record.ts';
import { Button } from '../../controls/Button.tsx';
import styles from './BlindTests.module.css';
import { Confirmation } from './Confirmation.tsx';

/** Tests to take: from a file, or those that this browser keeps. */
export function Shelf(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  /** Null where storage fails. */
  const [tests, setTests] = useState<ShelvedTest[] | null>([]);
  const [doomed, setDoomed] = useState<ShelvedTest | null>(null);
  useEffect(() => void listShelf().then(setTests, () => setTests(null)), []);

  function remove({ description }: ShelvedTest): void {
    void unshelve(description.id)
      .then(listShelf)
      .then(setTests, () => setTests(null));
  }

  return (
    <section className={styles.card} aria-label="Take a test">
      <h2 className={styles.title}>Take a test</h2>
      <p className={styles.note}>Open a test that someone has saved, or drop its file here.</p>
      <Button
        icon={FolderOpen}
        help={`Choose a ${TEST_EXTENSION} file.`}
        onClick={() => input.current?.click()}
      >
        Open test
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="Test file"
        accept={`${TEST_EXTENSION},.zip`}
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(target.files[0]);
          target.value = '';
        }}
      />
      {!tests && (
        <p className={styles.warning}>
          The browser’s storage is unavailable, so tests are not kept over a reload.
        </p>
      )}
      {tests?.map((test) => {
        const { id, title, method } = test.description;
        const action = test.sitting && !test.sitting.finishedAt ? 'Resume' : 'Show';
        return (
          <div key={id} className={styles.footer} role="group" aria-label={title}>
            <div className={styles.grow}>
              <bdi>{title}</bdi>
              <p className={styles.note}>
                {METHOD_NAMES[method]}, {describeProgress(test)}
              </p>
            </div>
            <Button help="Go to where it was left." onClick={() => void openShelvedTest(id)}>
              {action}
            </Button>
            <Button
              variant="quiet"
              icon={Trash2}
              aria-label="Delete test"
              help="Remove it from this browser."
              onClick={() => setDoomed(test)}
            />
          </div>
        );
      })}
      {doomed && (
        <Confirmation
          question="Delete this test?"
          action="Delete"
          onConfirm={() => remove(doomed)}
          onClose={() => setDoomed(null)}
        >
          “<bdi>{doomed.description.title}</bdi>” and any unfinished answers leave this browser.
          Results and saved files stay.
        </Confirmation>
      )}
    </section>
  );
}
