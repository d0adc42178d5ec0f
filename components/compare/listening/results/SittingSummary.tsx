import { ChartColumn, Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { saveResult } from '../../../../app/compare/listening/results-export.ts';
import { keepResult } from '../../../../app/compare/listening/results.ts';
import { goTo } from '../../../../app/stores/route.ts';
import { ratingsOf, screeningOf } from '../../../../experiments/listening/mushra-ratings.ts';
import type { TestResult } from '../../../../experiments/listening/test-record.ts';
import { Button } from '../../../controls/Button.tsx';
import { AbxVerdict } from './AbxVerdict.tsx';
import figures from './figures.module.css';
import { RatingTable } from './RatingTable.tsx';
import styles from './SittingSummary.module.css';
import { SoundChoice } from './SoundChoice.tsx';

/** What a listener sees at the end of a test. */
export function SittingSummary({ result }: { result: TestResult }): ReactNode {
  return (
    <section className={styles.summary} aria-label="Your result">
      <h3>Your result</h3>
      <div className={figures.card}>
        {result.test.method === 'abx' ? (
          <AbxVerdict results={[result]} />
        ) : (
          <OwnRatings key={result.id} result={result} />
        )}
      </div>
      <div className={styles.actions}>
        <Button
          variant="primary"
          icon={Download}
          help="Save your answers as a small file, to hand to whoever runs the test."
          onClick={() => saveResult(result)}
        >
          Save result
        </Button>
        <Button
          icon={ChartColumn}
          help="See this result merged with those of other listeners."
          onClick={() => {
            keepResult(result);
            goTo('compare', 'results');
          }}
        >
          Go to Results
        </Button>
      </div>
    </section>
  );
}

function OwnRatings({ result }: { result: TestResult }): ReactNode {
  const [sound, setSound] = useState<number>();
  const { missed, passed } = screeningOf(result);
  const { length } = result.test.sounds;
  return (
    <>
      <SoundChoice test={result.test} sound={sound} onChange={setSound} />
      <RatingTable ratings={ratingsOf([result], sound)} />
      {!passed && (
        <p className={figures.warning}>
          You rated the hidden reference under 90
          {length > 1 && ` for ${missed} of ${length} sounds`}, so the standard’s screening leaves
          your ratings out of the means.
        </p>
      )}
    </>
  );
}
