import { Download, Hourglass, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { exportBest, exportWav, useExport, type ExportJob } from '../../app/files/export.ts';
import { useDocument } from '../../app/stores/document.ts';
import { ALGORITHMS } from '../../dsp/retrieval/algorithms.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Menu, type MenuGroup, type MenuItem } from '../controls/Menu.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';

const FORMATS = [
  { bits: '32f', label: '32-bit float WAV', detail: 'The default: exact, and never clips' },
  { bits: '24', label: '24-bit WAV', detail: 'For studio tools that want integers' },
  { bits: '16', label: '16-bit WAV', detail: 'Half the size, and opens everywhere' },
] as const;

const FORMAT_ITEMS = FORMATS.map((format) => ({
  ...format,
  onSelect: () => void exportWav(format.bits),
}));

function bestItems(algorithmLabel: string): MenuItem[] {
  const detail = `Slower. Only the file changes: the page keeps ${algorithmLabel}`;
  return [
    { label: 'Best, as float', detail, onSelect: () => void exportBest('32f') },
    { label: 'Best, in 24 bits', onSelect: () => void exportBest('24') },
    { label: 'Best, in 16 bits', onSelect: () => void exportBest('16') },
  ];
}

export function ExportMenu(): ReactNode {
  const { job } = useExport();
  const algorithm = useDocument(({ document }) => document?.settings.algorithm);
  useShortcut('mod+e', 'Export as 32-bit float WAV', () => {
    if (algorithm) void exportWav('32f');
  });

  const groups: MenuGroup[] = [];
  if (job) {
    const stop = { label: 'Cancel export', detail: 'No file is saved', onSelect: job.cancel };
    groups.push({ label: 'An export is under way', items: [stop] });
  } else if (algorithm) {
    groups.push({ label: 'Save the result as', items: FORMAT_ITEMS });
    const items = bestItems(ALGORITHMS[algorithm].label);
    if (algorithm !== 'best')
      groups.push({ label: 'Rebuild with the lowest error, and save', items });
  }
  return (
    <>
      {job && (
        <IconButton icon={X} label="Cancel export" help="No file is saved." onClick={job.cancel} />
      )}
      <Menu
        trigger={
          <Button
            variant="primary"
            icon={job ? Hourglass : Download}
            help="Save the result as a WAV file, once it has settled."
            shortcut="mod+e"
          >
            {captionOf(job)}
          </Button>
        }
        groups={groups}
      />
    </>
  );
}

function captionOf(job: ExportJob | null): string {
  if (!job) return 'Export';
  return job.progress === null ? 'Exporting…' : `Exporting ${Math.floor(100 * job.progress)}%`;
}
