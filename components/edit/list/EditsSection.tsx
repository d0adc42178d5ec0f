import { useEffect, useId, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { idOf } from '../../../app/engine/stamps.ts';
import { extentsIn } from '../../../app/pictures/edit-extent.ts';
import { firstVersionOf, replaceEdit } from '../../../app/stores/document.ts';
import {
  chooseEdit,
  hoverEdit,
  latestVersionOf,
  useEditList,
} from '../../../app/stores/edit-list.ts';
import type { SoundDocument } from '../../../document/document.ts';
import { channelName } from '../../controls/ChannelSelect.tsx';
import { Section } from '../../controls/Section.tsx';
import { describeExtent } from './describe-extent.ts';
import { EditDetails } from './EditDetails.tsx';
import { EditRow } from './EditRow.tsx';
import styles from './EditsSection.module.css';

/** Every edit, the newest first, and the controls of the chosen one. */
export function EditsSection({ document }: { document: SoundDocument }): ReactNode {
  const { edits } = document;
  const channelCount = document.source.channels.length;
  const chosen = useEditList((state) => latestVersionOf(state.chosen, edits));
  const extentOf = useMemo(() => extentsIn(document), [document]);
  const places = useMemo(
    () => edits.map((edit) => describeExtent(extentOf(edit))),
    [edits, extentOf],
  );
  const group = useId();
  const list = useRef<HTMLOListElement>(null);

  const newest = edits.length > 0 ? idOf(firstVersionOf(edits[edits.length - 1])) : null;
  useEffect(() => {
    if (list.current) list.current.scrollTop = 0;
  }, [newest]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!chosen || !['Delete', 'Backspace', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape') return chooseEdit(null);
    const index = edits.indexOf(chosen);
    // The focus passes to a neighbour, so that the keyboard keeps its place in the list.
    flushSync(() => {
      replaceEdit(chosen, null);
      chooseEdit(edits[index - 1] ?? edits[index + 1] ?? null);
    });
    list.current?.querySelector<HTMLElement>('[type=radio]:checked')?.focus();
  }

  const rows = edits.map((edit, index) => (
    <EditRow
      key={idOf(firstVersionOf(edit))}
      edit={edit}
      number={index + 1}
      place={places[index]}
      channel={edit.channel === null ? '' : channelName(edit.channel, channelCount)}
      group={group}
      isChosen={edit === chosen}
    />
  ));

  return (
    <Section title={edits.length > 0 ? `Edits (${edits.length})` : 'Edits'} defaultOpen>
      {edits.length === 0 ? (
        <p className={styles.empty}>What you paint is listed here, to change later.</p>
      ) : (
        <ol
          ref={list}
          className={styles.list}
          aria-label="Edits"
          onKeyDown={onKeyDown}
          onPointerLeave={() => hoverEdit(null)}
        >
          {rows.reverse()}
        </ol>
      )}
      {chosen && (
        <EditDetails edit={chosen} extent={extentOf(chosen)} channelCount={channelCount} />
      )}
    </Section>
  );
}
