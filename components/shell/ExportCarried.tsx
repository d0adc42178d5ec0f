import { Fragment, type ReactNode } from 'react';
import type { SoundDocument } from '../../document/document.ts';
import styles from './ExportDialog.module.css';

const MOST_TAGS = 100;
const LONGEST_VALUE = 500;

function counted(list: readonly unknown[] | undefined, noun: string): string[] {
  return list?.length ? [`${list.length} ${noun}${list.length > 1 ? 's' : ''}`] : [];
}

/** Tells what goes into the file besides the samples. */
export function ExportCarried({
  document: { metadata, markers },
}: {
  document: SoundDocument;
}): ReactNode {
  const { tags = [], pictures, loops, chunks = [], channelMask } = metadata ?? {};
  const ids = new Set(
    chunks.map(({ id }) => id.trim()).filter((id) => !['LIST', 'smpl', 'INST'].includes(id)),
  );
  const items = [
    ...(channelMask ? ['the channel layout'] : []),
    ...counted(tags, 'tag'),
    ...counted(pictures, 'picture'),
    ...counted(markers, 'marker'),
    ...counted(loops, 'loop'),
    ...[...ids].slice(0, 8),
  ];
  if (items.length === 0) return null;
  const summary = `Also saved, where the format has room: ${items.join(', ')}.`;
  if (tags.length === 0) return <p>{summary}</p>;
  return (
    <details className={styles.carried}>
      <summary>{summary}</summary>
      <dl tabIndex={0} aria-label="Tags">
        {tags.slice(0, MOST_TAGS).map(({ name, value }, index) => (
          <Fragment key={index}>
            <dt>{name.slice(0, LONGEST_VALUE)}</dt>
            <dd>{value.slice(0, LONGEST_VALUE)}</dd>
          </Fragment>
        ))}
      </dl>
    </details>
  );
}
