import { History } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { useActions } from '../controls/use-actions.ts';

const RecentDialog = lazy(async () => ({
  default: (await import('./RecentDialog.tsx')).RecentDialog,
}));

export function RecentButton(): ReactNode {
  const [open, setOpen] = useState(false);
  useActions([{ label: 'Open a recent document…', run: () => setOpen(true) }]);
  return (
    <>
      <Button
        variant="quiet"
        icon={History}
        help="Go back to a document that this browser has autosaved."
        onClick={() => setOpen(true)}
      >
        Recent
      </Button>
      <Suspense>{open && <RecentDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
