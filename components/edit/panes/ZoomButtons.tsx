import { FoldVertical, Scan, UnfoldVertical, ZoomIn, ZoomOut, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Move } from '../../../app/pictures/navigation.ts';
import { useCursor } from '../../../app/stores/cursor.ts';
import { moveView, showAll } from '../../../app/stores/view.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { useShortcut } from '../../controls/use-shortcut.ts';

interface ZoomAction {
  label: string;
  help: string;
  icon: LucideIcon;
  keys: string[];
  run(): void;
}

const MIDDLE = { x: 0.5, y: 0.5 };

function zoom(factors: Omit<Move, 'from'>): void {
  moveView({ from: useCursor.getState().cursor ?? MIDDLE, ...factors });
}

const ACTIONS: ZoomAction[] = [
  {
    label: 'Zoom time out',
    help: 'Shows twice as long a stretch. Shift and the wheel scroll.',
    icon: ZoomOut,
    keys: ['-'],
    run: () => zoom({ timeZoom: 1 / 2 }),
  },
  {
    label: 'Zoom time in',
    help: 'Shows half as long a stretch. The wheel or a pinch zooms at the pointer.',
    icon: ZoomIn,
    keys: ['+', '='],
    run: () => zoom({ timeZoom: 2 }),
  },
  {
    label: 'Zoom frequency out',
    help: 'Shows a wider band. Drag the frequency axis to move it.',
    icon: FoldVertical,
    keys: [','],
    run: () => zoom({ frequencyZoom: 1 / 2 }),
  },
  {
    label: 'Zoom frequency in',
    help: 'Shows a narrower band. Alt and the wheel zoom at the pointer.',
    icon: UnfoldVertical,
    keys: ['.'],
    run: () => zoom({ frequencyZoom: 2 }),
  },
  {
    label: 'Show all',
    help: 'Fits the whole sound in view.',
    icon: Scan,
    keys: ['0'],
    run: showAll,
  },
];

export function ZoomButtons(): ReactNode {
  const scroll = (pages: number): void =>
    moveView({ from: { x: pages, y: 0 }, to: { x: 0, y: 0 } });
  useShortcut('pageup', 'Scroll back in time', () => scroll(-0.8));
  useShortcut('pagedown', 'Scroll on in time', () => scroll(0.8));
  return ACTIONS.map((action) => <ZoomButton key={action.label} {...action} />);
}

function ZoomButton({ label, help, icon, keys, run }: ZoomAction): ReactNode {
  useShortcut(keys, label, run);
  return <IconButton label={label} help={help} icon={icon} shortcut={keys[0]} onClick={run} />;
}
