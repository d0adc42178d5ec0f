import type { SoundDocument } from '../../../document/document.ts';
import { markerMaker, markersInResult, type PlacedMarker } from '../../../document/markers.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import { labelsText, readLabels } from '../../../formats/labels.ts';
import { download, exportName } from '../../files/download.ts';
import { seek } from '../../playback/player.ts';
import { setMarkers, useDocument } from '../../stores/document.ts';
import { notify } from '../../stores/notices.ts';
import { useTransport } from '../../stores/transport.ts';
import { setViewport, useView } from '../../stores/view.ts';
import { select, selectedSeconds, soundBounds } from '../selection/selection.ts';

const NONE: PlacedMarker[] = [];
const placed = new WeakMap<SoundDocument, PlacedMarker[]>();

/** The same array for the same document, as a store's selector must give. */
export function placedMarkers({ document }: { document: SoundDocument | null }): PlacedMarker[] {
  if (!document?.markers?.length) return NONE;
  const markers = placed.get(document) ?? markersInResult(document);
  placed.set(document, markers);
  return markers;
}

/** A region of the selection's time, or else a point at the playhead. */
export function addMarker(): void {
  const { document } = useDocument.getState();
  if (!document) return;
  const { markers = [] } = document;
  const [span, { seconds }] = [selectedSeconds(), useTransport.getState()];
  const label = `${span ? 'Region' : 'Marker'} ${markers.length + 1}`;
  const marker = markerMaker(document)(
    label,
    span ?? { startSeconds: seconds, endSeconds: seconds },
  );
  setMarkers([...markers, marker]);
}

export function renameMarker({ index, label }: PlacedMarker, text: string): void {
  const markers = useDocument.getState().document?.markers;
  if (markers && text !== label)
    setMarkers(markers.with(index, { ...markers[index], label: text }));
}

export function removeMarker({ index }: PlacedMarker): void {
  setMarkers(useDocument.getState().document?.markers?.toSpliced(index, 1));
}

/** Moves the playhead and the view there, and selects a region. */
export function goToMarker({ startSeconds, endSeconds }: PlacedMarker): void {
  seek(startSeconds);
  if (endSeconds > startSeconds)
    select({ form: 'rectangle', ...soundBounds(), startSeconds, endSeconds });
  const view = useView.getState().viewport;
  if (startSeconds >= view.startSeconds && startSeconds <= view.endSeconds) return;
  const half = (view.endSeconds - view.startSeconds) / 2;
  setViewport({ startSeconds: startSeconds - half, endSeconds: startSeconds + half });
}

export function stepToMarker(direction: -1 | 1): void {
  const markers = placedMarkers(useDocument.getState());
  const isBeyond = ({ startSeconds }: PlacedMarker): boolean =>
    direction * (startSeconds - useTransport.getState().seconds) > 1e-6;
  const marker = direction > 0 ? markers.find(isBeyond) : markers.findLast(isBeyond);
  if (marker) goToMarker(marker);
}

/** Adds the labels of a file, whose times are taken for the result's. */
export async function importLabels(file: File): Promise<void> {
  try {
    const { labels, warnings } = readLabels(new Uint8Array(await file.arrayBuffer()));
    const { document } = useDocument.getState();
    if (!document) return;
    const end = soundBounds().endSeconds;
    const past = labels.filter(({ endSeconds }) => endSeconds > end + 0.001).length;
    if (past > 0)
      warnings.push(`${past} of its labels reached past the end of the sound, and now end there.`);
    const make = markerMaker(document);
    const markers = labels.map(({ label, startSeconds, endSeconds }) =>
      make(label, {
        startSeconds: Math.min(startSeconds, end),
        endSeconds: Math.min(endSeconds, end),
      }),
    );
    setMarkers([...(document.markers ?? []), ...markers]);
    for (const warning of warnings) notify('warning', `“${file.name}”: ${warning}`);
  } catch (thrown) {
    notify('error', `Could not import “${file.name}”. ${messageOf(thrown)}`);
  }
}

export function exportLabels(): void {
  const state = useDocument.getState();
  const file = new Blob([labelsText(placedMarkers(state))], { type: 'text/plain' });
  download(file, exportName(state.name, '-labels.txt'));
}
