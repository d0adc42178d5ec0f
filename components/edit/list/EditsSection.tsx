import { useEffect, useId, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Action } from '../../../app/actions.ts';
import { stepEdit, toggleSolo } from '../../../app/edit/list.ts';
import { extentsIn } from '../../../app/pictures/edit-extent.ts';
import { moveEdit, replaceEdit } from '../../../app/stores/document.ts';
import { chooseEdit, hoverEdit, findEdit, useEditList } from '../../../app/stores/edit-list.ts';
import type { SoundDocument } from '../../../document/document.ts';
import { activeEdits, type Edit } from '../../../document/edits/edit.ts';
import { isLayer } from '../../../document/edits/layer.ts';
import { isRepair } from '../../../document/settings.ts';
import { channelName } from '../../controls/ChannelSelect.tsx';
import { matchesCombination } from '../../controls/key-combination.ts';
import { Section } from '../../controls/Section.tsx';
import { useActions } from '../../controls/use-actions.ts';
import { describeExtent } from './describe-extent.ts';
import { EditDetails } from './EditDetails.tsx';
import { EditRow } from './EditRow.tsx';
import styles from './EditsSection.module.css';
import { useRowDrag, type RowDrag } from './use-row-drag.ts';
import { useRowsInReach } from './use-rows-in-reach.ts';

function partInDrag(row: number, drag: RowDrag | null): 'held' | 'above' | 'below' | undefined {
  if (row === drag?.from) return 'held';
  if (row === drag?.to) return drag.to < drag.from ? 'above' : 'below';
}

/** Every edit, the newest first, and the controls of the chosen one. */
export function EditsSection({ document }: { document: SoundDocument }): ReactNode {
  const { edits } = document;
  const channelCount = document.source.channels.length;
  const chosen = useEditList((state) => findEdit(state.chosen, edits));
  const extentOf = useMemo(() => extentsIn(document), [document]);
  const group = useId();
  const list = useRef<HTMLOListElement>(null);
  const details = useRef<HTMLDivElement>(null);
  const heard = new Set(activeEdits(edits));
  const isSoloing = edits.some(({ enabled, solo }) => enabled && solo);
  /** From a row to its edit's index, and back. */
  const flip = (index: number): number => edits.length - 1 - index;
  const [drag, dragHandlers] = useRowDrag(edits.length, ({ from, to }) =>
    moveEdit(edits[flip(from)], flip(to)),
  );
  const [inReach, onScroll] = useRowsInReach(
    edits.length,
    chosen ? flip(edits.indexOf(chosen)) : 0,
  );

  const newest = edits.at(-1)?.id;
  const isScrolled = useRef(false);
  useEffect(() => {
    // Scrolling lays the page out at once, ahead of the sound of the stroke.
    if (list.current && isScrolled.current) list.current.scrollTop = 0;
  }, [newest]);

  /** The focus follows the chosen entry, so that the keyboard keeps its place in the list. */
  function keepingFocus(change: () => void): void {
    flushSync(change);
    list.current?.querySelector<HTMLElement>('[type=radio]:checked')?.focus();
  }

  function remove(edit: Edit): void {
    const index = edits.indexOf(edit);
    if (replaceEdit(edit, null)) chooseEdit(edits[index - 1] ?? edits[index + 1] ?? null);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!chosen) return;
    const actions: Record<string, () => void> = {
      delete: () => keepingFocus(() => remove(chosen)),
      backspace: () => keepingFocus(() => remove(chosen)),
      escape: () => chooseEdit(null),
      s: () => toggleSolo(chosen),
      f2: () => details.current?.querySelector<HTMLElement>('[type=text]')?.focus(),
      'alt+arrowup': () => keepingFocus(() => stepEdit(chosen, 1)),
      'alt+arrowdown': () => keepingFocus(() => stepEdit(chosen, -1)),
    };
    const pressed = Object.keys(actions).find((keys) => matchesCombination(keys, event));
    if (!pressed) return;
    event.preventDefault();
    actions[pressed]();
  }

  const onChosen = (label: string, run: (edit: Edit) => unknown): Action => ({
    label,
    fits: () => chosen !== undefined,
    run: () => chosen && run(chosen),
  });
  useActions([
    onChosen('Solo the chosen edit', toggleSolo),
    onChosen('Switch the chosen edit off or on', (edit) =>
      replaceEdit(edit, { ...edit, enabled: !edit.enabled }),
    ),
    onChosen('Apply the chosen edit earlier', (edit) => stepEdit(edit, -1)),
    onChosen('Apply the chosen edit later', (edit) => stepEdit(edit, 1)),
    onChosen('Delete the chosen edit', remove),
  ]);

  const rows = inReach.map((row, order) => {
    const edit = edits[flip(row)];
    return (
      <EditRow
        key={edit.id}
        edit={edit}
        number={flip(row) + 1}
        count={edits.length}
        rowsSkipped={order === 0 ? 0 : row - inReach[order - 1] - 1}
        place={isLayer(edit) ? 'layer' : describeExtent(extentOf(edit))}
        channel={edit.channel === null ? '' : channelName(edit.channel, channelCount)}
        group={group}
        isChosen={edit === chosen}
        isHeard={heard.has(edit)}
        drag={partInDrag(row, drag)}
      />
    );
  });

  return (
    <Section title={edits.length > 0 ? `Edits (${edits.length})` : 'Edits'} defaultOpen>
      {edits.length === 0 ? (
        <p className={styles.empty}>Your edits will be listed here.</p>
      ) : (
        <ol
          ref={list}
          className={styles.list}
          aria-label="Edits"
          {...dragHandlers}
          onKeyDown={onKeyDown}
          onScroll={(event) => {
            isScrolled.current = event.currentTarget.scrollTop > 0;
            onScroll(event);
          }}
          onPointerLeave={() => hoverEdit(null)}
        >
          {rows}
        </ol>
      )}
      {isSoloing && (
        <p className={styles.empty} role="note">
          Solo is on: the dimmed edits are left out, also of an export.
        </p>
      )}
      {chosen && (
        <div ref={details}>
          <EditDetails
            key={chosen.id}
            edit={chosen}
            extent={extentOf(chosen)}
            channelCount={channelCount}
            showsTransform={isRepair(document.settings)}
          />
        </div>
      )}
    </Section>
  );
}
