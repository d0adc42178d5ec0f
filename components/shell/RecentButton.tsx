import { History } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { useActions } from '../controls/use-actions.ts';
import { RecentDialog } from './RecentDialog.tsx';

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
      {open && <RecentDialog onClose={() => setOpen(false)} />}
    </>
  );
}
