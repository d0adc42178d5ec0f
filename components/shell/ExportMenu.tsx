import { Download, Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { exportWav, useExporting } from '../../app/files/export.ts';
import { useDocument } from '../../app/stores/document.ts';
import { Button } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';

const FORMATS = [
  { bits: '32f', label: '32-bit float WAV', detail: 'The default: exact, and never clips' },
  { bits: '24', label: '24-bit WAV', detail: 'For studio tools that want integers' },
  { bits: '16', label: '16-bit WAV', detail: 'Half the size, and opens everywhere' },
] as const;

export function ExportMenu(): ReactNode {
  const exporting = useExporting();
  const isReady = useDocument(({ document }) => document !== null) && !exporting;
  useShortcut('mod+e', 'Export as 32-bit float WAV', () => {
    if (isReady) void exportWav('32f');
  });
  const items = FORMATS.map((format) => ({
    ...format,
    onSelect() {
      if (isReady) void exportWav(format.bits);
    },
  }));
  return (
    <Menu
      trigger={
        <Button
          variant="primary"
          icon={exporting ? Hourglass : Download}
          help="Save the result as a WAV file, once it has settled."
          shortcut="mod+e"
        >
          {exporting ? 'Exporting…' : 'Export'}
        </Button>
      }
      groups={[{ label: 'Save the result as', items }]}
    />
  );
}
