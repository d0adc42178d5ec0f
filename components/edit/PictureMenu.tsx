import { useState, type MouseEvent, type ReactNode } from 'react';
import { fittingActions, type Action } from '../../app/actions.ts';
import { paste } from '../../app/edit/selection/clipboard.ts';
import { useSelection } from '../../app/edit/selection/selection.ts';
import { insertSilence, pasteTime } from '../../app/edit/time/timeline.ts';
import { useGesture } from '../../app/edit/tools/gesture.ts';
import { secondsAt } from '../../app/pictures/view.ts';
import { seek } from '../../app/playback/player.ts';
import { useCursor } from '../../app/stores/cursor.ts';
import { useTransport } from '../../app/stores/transport.ts';
import { useView } from '../../app/stores/view.ts';
import { Menu, type MenuGroup, type MenuItem } from '../controls/Menu.tsx';

interface Opened {
  left: number;
  top: number;
  groups: MenuGroup[];
}

/** By their first words, so that like stands with like, whichever part of the page offers it. */
const ORDER = 'Play Zoom Heal Erase Gain Denoise Try Cut Copy Move Place'.split(' ');

function placeOf({ label, takesTime }: Action): number {
  const place = takesTime ? -1 : ORDER.indexOf(label.split(' ')[0]);
  return place < 0 ? ORDER.length : place;
}

function itemOf({ label, keys, run }: Action): MenuItem {
  return { label, shortcut: keys?.[0], onSelect: () => void run() };
}

/** What can be done with the selection, under the headings that its actions give. */
export function selectionGroups(): MenuGroup[] {
  const actions = fittingActions()
    .filter(({ menu }) => menu === 'selection')
    .sort((a, b) => placeOf(a) - placeOf(b));
  const items = (isForTime: boolean): MenuItem[] =>
    actions.filter(({ takesTime = false }) => takesTime === isForTime).map(itemOf);
  return [
    { label: 'Selection', items: items(false) },
    { label: 'Its time, at all frequencies', items: items(true) },
  ];
}

function groupsAt(seconds: number): MenuGroup[] {
  const here = (label: string, run?: () => unknown): MenuItem => ({
    label,
    onSelect() {
      seek(seconds);
      void run?.();
    },
  });
  const items = [
    here('Move the playhead here'),
    { label: 'Paste here', onSelect: () => paste(seconds) },
    here('Paste time here', pasteTime),
    here('Insert silence here', insertSilence),
  ];
  const others = fittingActions().filter(({ menu }) => menu === 'picture');
  const place = { label: `At ${seconds.toFixed(3)} s`, items };
  if (useSelection.getState().drawn)
    return [...selectionGroups(), { ...place, items: items.slice(0, 2) }];
  return [place, { label: 'Whole sound', items: others.map(itemOf) }];
}

/** Gives the pictures within it a menu, on a right click or the menu key. */
export function PictureMenu(props: { className: string; children: ReactNode }): ReactNode {
  const [opened, setOpened] = useState<Opened | null>(null);

  function open(event: MouseEvent): void {
    if (!(event.target as Element).closest('[role=application]')) return;
    event.preventDefault();
    // A finger that rests during a stroke raises this event too.
    if (useGesture.getState().gesture) return;
    const { cursor } = useCursor.getState();
    const seconds = cursor
      ? secondsAt(useView.getState(), cursor.x)
      : useTransport.getState().seconds;
    setOpened({ left: event.clientX, top: event.clientY, groups: groupsAt(seconds) });
  }

  return (
    <>
      <div {...props} onContextMenu={open} />
      {opened && (
        <Menu
          key={`${opened.left} ${opened.top}`}
          trigger={
            <span
              role="button"
              aria-label="Picture menu"
              style={{ position: 'fixed', left: opened.left, top: opened.top }}
            />
          }
          groups={opened.groups}
          onDismiss={() => setOpened(null)}
        />
      )}
    </>
  );
}
