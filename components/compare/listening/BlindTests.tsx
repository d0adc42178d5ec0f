import { useLayoutEffect, type ReactNode } from 'react';
import { resumeTest, useOpenTest } from '../../../app/compare/listening/open-test.ts';
import styles from './BlindTests.module.css';
import { PrepareForm } from './preparing/PrepareForm.tsx';
import { Shelf } from './Shelf.tsx';
import { TestView } from './TestView.tsx';

export function BlindTests(): ReactNode {
  const { test, loading } = useOpenTest();
  useLayoutEffect(resumeTest, []);
  return (
    <div className={styles.page}>
      {loading && <p className={styles.note}>Opening the test…</p>}
      {!loading && test && <TestView key={test.description.id} test={test} />}
      {!loading && !test && (
        <div className={styles.columns}>
          <PrepareForm />
          <Shelf />
        </div>
      )}
    </div>
  );
}
