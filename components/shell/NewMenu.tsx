import { FilePlus } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { recordTake } from '../../app/recording/take.ts';
import { Button } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';
import { useActions } from '../controls/use-actions.ts';
import { RecordDialog } from '../start/RecordDialog.tsx';

const CanvasDialog = lazy(async () => ({
  default: (await import('../start/CanvasDialog.tsx')).CanvasDialog,
}));

export function NewMenu(): ReactNode {
  const [asking, setAsking] = useState<'blank' | 'picture' | null>(null);
  const items = [
    { label: 'Blank canvas…', detail: 'Silence to draw on', onSelect: () => setAsking('blank') },
    { label: 'Recording', detail: 'From the microphone', onSelect: () => void recordTake() },
    {
      label: 'Picture…',
      detail: 'An image, taken as a spectrogram',
      onSelect: () => setAsking('picture'),
    },
  ];
  useActions(
    items.map(({ label, detail, onSelect }) => ({
      label: `New ${label.toLowerCase()}`,
      help: detail,
      run: onSelect,
    })),
  );
  return (
    <>
      <Menu
        trigger={
          <Button
            variant="quiet"
            icon={FilePlus}
            help="Start from silence, the microphone or a picture."
          >
            New
          </Button>
        }
        groups={[{ label: 'Start from', items }]}
      />
      <Suspense>
        {asking && (
          <CanvasDialog withPicture={asking === 'picture'} onClose={() => setAsking(null)} />
        )}
      </Suspense>
      <RecordDialog />
    </>
  );
}
