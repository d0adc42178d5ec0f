import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { saveResult } from '../../../../app/compare/listening/save-result.ts';
import type { Standing } from '../../../../experiments/listening/step.ts';
import type { TestResult } from '../../../../experiments/listening/test-record.ts';
import { Button } from '../../../controls/Button.tsx';
import styles from '../BlindTests.module.css';
import { OwnResult } from '../results/OwnResult.tsx';
import { StudyText } from './StudyText.tsx';

interface EndingProps {
  standing: Standing;
  toHandIn?: TestResult;
  /** Further buttons. */
  children?: ReactNode;
}

/** What a listener sees at the end of a test. */
export function Ending({ standing, toHandIn, children }: EndingProps): ReactNode {
  return (
    <section className={styles.ending} aria-label="Your result">
      <h2 className={styles.stepTitle}>
        <span>
          Thank you, <bdi>{standing.listener}</bdi>
        </span>
      </h2>
      <StudyText html={standing.farewell} />
      <p className={styles.prose}>
        {toHandIn
          ? 'If someone else runs this test, save your result and hand them the file. Nothing has been sent.'
          : 'Your answers are stored. You can close this page.'}
      </p>
      <div className={styles.row}>
        {toHandIn && (
          <Button
            variant="primary"
            icon={Download}
            help="Save your answers as a small file, to hand to whoever runs the test."
            onClick={() => saveResult(toHandIn)}
          >
            Save result
          </Button>
        )}
        {children}
      </div>
      {standing.shownResult && <OwnResult result={standing.shownResult} />}
    </section>
  );
}
