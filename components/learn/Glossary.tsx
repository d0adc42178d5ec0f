import { Fragment, type ReactNode } from 'react';
import { SYMBOLS, TERMS } from '../../experiments/course/glossary.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { Formula } from './kit/Formula.tsx';
import styles from './LearnWorkspace.module.css';

export default function Glossary({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Glossary" onClose={onClose}>
      <dl className={styles.glossary} tabIndex={0}>
        {Object.entries(SYMBOLS).map(([tex, { name, definition }]) => (
          <Fragment key={tex}>
            <dt>
              <Formula tex={tex} />
            </dt>
            <dd>
              <b>{name}.</b> {definition}
            </dd>
          </Fragment>
        ))}
        {Object.entries(TERMS).map(([term, definition]) => (
          <Fragment key={term}>
            <dt>{term}</dt>
            <dd>{definition}</dd>
          </Fragment>
        ))}
      </dl>
    </Dialog>
  );
}
