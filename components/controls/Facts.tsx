import { Fragment, type ReactNode } from 'react';
import styles from './Facts.module.css';

/** A line such as `48 kHz · stereo · 12 s`. Short of room, it leaves out its last facts whole. */
export function Facts({ text }: { text: string }): ReactNode {
  return (
    <small className={styles.facts} title={text}>
      {text.split(/ (?=· )/).map((fact, index) => (
        <Fragment key={index}>
          {index > 0 && ' '}
          <span>{fact}</span>
        </Fragment>
      ))}
    </small>
  );
}
