import { Download, Hourglass, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { exportMagnitudePicture, exportMagnitudes } from '../../app/files/arrays.ts';
import { askAboutMelExport } from '../../app/files/pending-array.ts';
import { runExport, useExport, type ExportJob } from '../../app/files/export-job.ts';
import { exportSound, FLOAT_WAV } from '../../app/files/export.ts';
import { saveProject } from '../../app/files/project.ts';
import { useDocument } from '../../app/stores/document.ts';
import { useSecondLayer } from '../../app/stores/second-layer.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Menu, type MenuGroup, type MenuItem } from '../controls/Menu.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';
import { SECOND_PANES, SPECTROGRAM, type PaneKind } from '../edit/panes/pane-kinds.ts';
import { FORMATS } from './export-formats.ts';
import { ExportDialog } from './ExportDialog.tsx';
import { OvershootDialog } from './OvershootDialog.tsx';

const USUAL_FORMATS = [FORMATS.float, FORMATS.wav16, FORMATS.flac24].map((format) => ({
  ...format,
  onSelect: () => void exportSound(format),
}));

const BEST: MenuItem = {
  label: 'Best, as float',
  detail: 'Rebuilt with the lowest error. Slower',
  onSelect: () => void exportSound({ ...FLOAT_WAV, best: true }),
};

const DATA: MenuItem[] = [
  {
    label: 'Project (.phasebrush)',
    detail: 'Audio, edits and settings, to reopen',
    onSelect: () => void saveProject(),
  },
  {
    label: 'Magnitudes (.npy)',
    detail: 'For NumPy and librosa',
    onSelect: () => void exportMagnitudes(),
  },
  { label: 'Mel bands (.npy)…', onSelect: askAboutMelExport },
  {
    label: 'Picture to paint on (.png)',
    detail: '16 bits, to open again',
    onSelect: () => void exportMagnitudePicture(),
  },
];

function pictureItem(pane: PaneKind): MenuItem {
  const save = async (signal: AbortSignal): Promise<void> =>
    (await import('../../app/files/export-picture.ts')).savePicture(pane, signal);
  return { label: `${pane.name} (.png)`, onSelect: () => void runExport(save) };
}

export function ExportMenu(): ReactNode {
  const { job } = useExport();
  const algorithm = useDocument(({ document }) => document?.settings.algorithm);
  const secondPane = SECOND_PANES[useSecondLayer((state) => state.layer)];
  const [asking, setAsking] = useState(false);
  useShortcut('mod+e', 'Export as 32-bit float WAV', () => void exportSound(FLOAT_WAV));
  useShortcut('mod+s', 'Save the project', () => void saveProject());

  const groups: MenuGroup[] = [];
  if (job) {
    const stop = { label: 'Cancel export', detail: 'No file is saved', onSelect: job.cancel };
    groups.push({ label: 'An export is under way', items: [stop] });
  } else if (algorithm) {
    const more = { label: 'Selection or other format…', onSelect: () => setAsking(true) };
    groups.push(
      { label: 'Sound', items: [...USUAL_FORMATS, ...(algorithm === 'best' ? [] : [BEST]), more] },
      { label: 'Picture of the current view', items: [SPECTROGRAM, secondPane].map(pictureItem) },
      { label: 'Data', items: DATA },
    );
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
            help="Save the sound, a picture or the project. The keys save a float WAV file."
            shortcut="mod+e"
          >
            {captionOf(job)}
          </Button>
        }
        groups={groups}
      />
      {asking && <ExportDialog onClose={() => setAsking(false)} />}
      {job && <OvershootDialog onCancel={job.cancel} />}
    </>
  );
}

function captionOf(job: ExportJob | null): string {
  if (!job) return 'Export';
  return job.progress === null ? 'Exporting…' : `Exporting ${Math.floor(100 * job.progress)}%`;
}
