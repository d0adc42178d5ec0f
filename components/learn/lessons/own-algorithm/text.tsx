import { Fragment } from 'react';
import { API_REFERENCE } from '../../../../experiments/lessons/student-api.ts';
import styles from './OwnAlgorithm.module.css';

export const EXPLANATION = (
  <>
    <p>
      Your JavaScript gets the magnitudes and nothing else, and has to return a sound. It runs in a
      sandbox, with no access to the network, this page or its storage. After a run it also appears
      in <a href="#compare">Compare</a>.
    </p>
    <dl className={styles.api}>
      {API_REFERENCE.map(([name, meaning]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{meaning}</dd>
        </Fragment>
      ))}
    </dl>
  </>
);

export const PROMPTS = (
  <>
    <li>Run the code as it is, and listen. On Speech, PGHI beats it without a single iteration.</li>
    <li>
      Add momentum: keep the last result of <code>stft</code>, and go on past the new one with{' '}
      <code>mix</code>.
    </li>
  </>
);
