import { Download, Hourglass, X } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { exportMagnitudePicture, exportMagnitudes } from '../../app/files/arrays.ts';
import { askAboutMelExport } from '../../app/files/pending-array.ts';
import { runExport, useExport, type ExportJob } from '../../app/files/export-job.ts';
import { exportSound, FLOAT_WAV, sourceEncoding } from '../../app/files/export.ts';
import { saveProject } from '../../app/files/project.ts';
import { useDocument } from '../../app/stores/document.ts';
import { useSecondLayer } from '../../app/stores/second-layer.ts';
import { describeEncoding, type Encoding } from '../../formats/audio/export-formats.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Menu, type MenuGroup, type MenuItem } from '../controls/Menu.tsx';
import { useActions } from '../controls/use-actions.ts';
import { useShortcut } from '../controls/use-shortcut.ts';
import { SECOND_PANES, SPECTROGRAM, type PaneKind } from '../edit/panes/pane-kinds.ts';
import { OvershootDialog } from './OvershootDialog.tsx';

const ExportDialog = lazy(async () => ({
  default: (await import('./ExportDialog.tsx')).ExportDialog,
}));

function soundItem(encoding: Encoding, detail: string): MenuItem {
  return { label: describeEncoding(encoding), detail, onSelect: () => void exportSound(encoding) };
}

const USUAL_FORMATS = [
  soundItem(FLOAT_WAV, 'Exact, and never clips'),
  soundItem({ container: 'wav', bits: '16' }, 'Opens everywhere'),
  soundItem({ container: 'flac', bits: '24' }, 'Compressed without loss'),
];

/** The source's own format comes first. */
function soundItems(own: Encoding | null): MenuItem[] {
  const first = own ? soundItem(own, 'Like the source, with its tags') : USUAL_FORMATS[0];
  const others = USUAL_FORMATS.filter(({ label }) => label !== first.label);
  return [{ ...first, shortcut: 'mod+e' }, ...others];
}

const BEST: MenuItem = {
  label: 'Best, as float',
  detail: 'Rebuilt with the lowest error. Slower',
  onSelect: () => void exportSound({ ...FLOAT_WAV, best: true }),
};

const DATA: MenuItem[] = [
  {
    label: 'Project (.phasebrush)',
    detail: 'Audio, edits and settings, to reopen',
    shortcut: 'mod+s',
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
  const own = useDocument(useShallow(({ document }) => document && sourceEncoding(document)));
  const usual = own ?? FLOAT_WAV;
  const secondPane = SECOND_PANES[useSecondLayer((state) => state.layer)];
  const [asking, setAsking] = useState(false);
  const document = useDocument((state) => (asking ? state.document : null));
  useShortcut('mod+e', `Export: ${describeEncoding(usual)}`, () => void exportSound(usual));
  useShortcut('mod+s', 'Save the project', () => void saveProject());

  const groups: MenuGroup[] = [];
  if (job) {
    const stop = { label: 'Cancel export', detail: 'No file is saved', onSelect: job.cancel };
    groups.push({ label: 'An export is under way', items: [stop] });
  } else if (algorithm) {
    const more = { label: 'Selection or other format…', onSelect: () => setAsking(true) };
    groups.push(
      {
        label: 'Sound',
        items: [...soundItems(own), ...(algorithm === 'best' ? [] : [BEST]), more],
      },
      { label: 'Picture of the current view', items: [SPECTROGRAM, secondPane].map(pictureItem) },
      { label: 'Data', items: DATA },
    );
  }
  // An item with a key is in the palette already.
  useActions(
    groups.flatMap(({ items }) =>
      items
        .filter(({ shortcut }) => !shortcut)
        .map(({ label, detail, onSelect }) => ({
          label: `Export: ${label}`,
          help: detail,
          run: onSelect,
        })),
    ),
  );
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
            help="Saves the sound, a picture or the project."
          >
            {captionOf(job)}
          </Button>
        }
        groups={groups}
      />
      <Suspense>
        {document && <ExportDialog document={document} onClose={() => setAsking(false)} />}
      </Suspense>
      {job && <OvershootDialog onCancel={job.cancel} />}
    </>
  );
}

function captionOf(job: ExportJob | null): string {
  if (!job) return 'Export';
  return job.progress === null ? 'Exporting…' : `Exporting ${Math.floor(100 * job.progress)}%`;
}
