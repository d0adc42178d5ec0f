import { X } from 'lucide-react';
import { memo, useEffect, useRef, useState, type ReactNode } from 'react';
import {
  addMarker,
  exportLabels,
  goToMarker,
  importLabels,
} from '../../../app/edit/markers/markers.ts';
import {
  placedMarkers,
  removeMarker,
  renameMarker,
  stepToMarker,
} from '../../../app/edit/markers/markers.ts';
import { selectedBounds } from '../../../app/edit/selection/selection.ts';
import { useDocument } from '../../../app/stores/document.ts';
import type { PlacedMarker } from '../../../document/markers.ts';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Section } from '../../controls/Section.tsx';
import { useActions } from '../../controls/use-actions.ts';
import { clockTime } from '../../transport/clock-time.ts';
import { addOverlay } from '../panes/overlay-list.ts';
import { MarkerOverlay } from './MarkerOverlay.tsx';
import styles from './Markers.module.css';

const ROWS_AT_A_TIME = 100;
const ADD_HELP = 'Marks the selection as a region, or else the playhead as a point.';
const IMPORT_HELP = 'Adds the markers of an Audacity label file.';
const EXPORT_HELP = 'Saves the markers as an Audacity label file.';

export const MarkersSection = memo(function MarkersSection(): ReactNode {
  const markers = useDocument(placedMarkers);
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const input = useRef<HTMLInputElement>(null);
  const askForFile = (): void => input.current?.click();
  const hasAny = (): boolean => markers.length > 0;
  useEffect(() => addOverlay(MarkerOverlay), []);
  useActions([
    { label: 'Add a marker', help: ADD_HELP, keys: ['k'], menu: 'picture', run: addMarker },
    {
      label: 'Mark as a region',
      menu: 'selection',
      takesTime: true,
      fits: () => selectedBounds() !== null,
      run: addMarker,
    },
    { label: 'Go to the next marker', keys: ['9'], fits: hasAny, run: () => stepToMarker(1) },
    { label: 'Go to the previous marker', keys: ['8'], fits: hasAny, run: () => stepToMarker(-1) },
    { label: 'Import labels…', help: IMPORT_HELP, run: askForFile },
    { label: 'Export labels', help: EXPORT_HELP, fits: hasAny, run: exportLabels },
  ]);
  return (
    <Section
      title="Markers"
      finds="Regions, cues, labels"
      summary={hasAny() ? `${markers.length}` : 'None'}
    >
      {hasAny() && (
        <ul className={styles.list} aria-label="Markers">
          {markers.slice(0, shown).map((marker) => (
            <MarkerRow key={`${marker.index} ${marker.label}`} marker={marker} />
          ))}
        </ul>
      )}
      {markers.length > shown && (
        <Button onClick={() => setShown(shown + ROWS_AT_A_TIME)}>Show more</Button>
      )}
      <div className={styles.buttons}>
        <Button aria-label="Add marker" help={ADD_HELP} shortcut="k" onClick={addMarker}>
          Add
        </Button>
        <Button aria-label="Import labels" help={IMPORT_HELP} onClick={askForFile}>
          Import…
        </Button>
        <Button
          aria-label="Export labels"
          help={EXPORT_HELP}
          disabled={!hasAny()}
          onClick={exportLabels}
        >
          Export
        </Button>
      </div>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="Label file"
        accept=".txt,.tsv,text/plain"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void importLabels(file);
          target.value = ''; // Otherwise choosing the same file again raises no event.
        }}
      />
    </Section>
  );
});

function MarkerRow({ marker }: { marker: PlacedMarker }): ReactNode {
  const { label, startSeconds, endSeconds } = marker;
  const help =
    endSeconds > startSeconds
      ? `Selects the region, up to ${clockTime(endSeconds)}.`
      : 'Moves the playhead there.';
  return (
    <li>
      <Button variant="quiet" help={help} onClick={() => goToMarker(marker)}>
        {clockTime(startSeconds)}
      </Button>
      <input
        type="text"
        aria-label="Marker name"
        defaultValue={label}
        onBlur={({ target }) => renameMarker(marker, target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      <IconButton icon={X} label="Remove marker" onClick={() => removeMarker(marker)} />
    </li>
  );
}
