import type { Edit } from '../../../document/edits/edit.ts';
import { separationEdit } from '../../../document/edits/harmonic-percussive.ts';
import { isLayer, layerEdit, RECORDING, type LayerEdit } from '../../../document/edits/layer.ts';
import { normalisesMix } from '../../../document/steps/steps.ts';
import { blobOf } from '../../engine/in-pieces.ts';
import { renderAside } from '../../engine/render-aside.ts';
import { download, exportName, safeStem } from '../../files/download.ts';
import { runExport } from '../../files/export-job.ts';
import { useChosenLayer } from '../../stores/chosen-layer.ts';
import { addEdits, useDocument } from '../../stores/document.ts';
import { useView } from '../../stores/view.ts';
import { regionOf } from '../selection/selection.ts';

/** Adds a layer, and the edit that fills it. The first also gives the recording an entry. */
function addLayer(name: string, filling?: Edit): string | null {
  const edits = useDocument.getState().document?.edits ?? [];
  const keys = new Set(
    edits.flatMap((edit) => [isLayer(edit) && edit.key, edit.layer, edit.toLayer]),
  );
  let count = 1;
  while (keys.has(`layer ${count}`)) count++;
  const key = `layer ${count}`;
  const hasRecording = edits.some((edit) => isLayer(edit) && edit.key === RECORDING);
  const added: Edit[] = [
    ...(hasRecording ? [] : [layerEdit(RECORDING, 'Recording')]),
    layerEdit(key, `${name} ${count}`),
    ...(filling ? [{ ...filling, name: `Move to ${name} ${count}`, toLayer: key }] : []),
  ];
  return addEdits(added) ? key : null;
}

/** An empty layer, which new edits then go on. */
export function addEmptyLayer(): void {
  const key = addLayer('Layer');
  if (key) useChosenLayer.setState(key, true);
}

export function moveSelectionToLayer(): void {
  const [region, { channel }] = [regionOf(), useView.getState()];
  if (region) addLayer('Selection', { kind: 'erase', enabled: true, channel, region, strength: 1 });
}

export function movePartToLayer(part: 'tonal' | 'percussive'): void {
  if (part === 'tonal') addLayer('Tonal', separationEdit('percussive'));
  else addLayer('Percussive', separationEdit('tonal'));
}

/** Saves a layer alone, with its gain and in 32-bit floats, so that the files of all add up to the mix. */
export function exportLayer({ key, name = 'Layer' }: LayerEdit): Promise<void> {
  return runExport(async (signal, onProgress) => {
    const { document, name: title } = useDocument.getState();
    if (!document) return;
    const edits = document.edits
      .filter((edit) => !normalisesMix(edit))
      .map((edit) => (isLayer(edit) ? { ...edit, soloed: edit.key === key } : edit));
    const sound = await renderAside({ ...document, edits }, signal, onProgress);
    const { wavChunks } = await import('../../../formats/audio/wav-writer.ts');
    const file = await blobOf(wavChunks(sound, '32f'), 'audio/wav', signal);
    download(file, exportName(title, `-${safeStem(name)}.wav`));
  });
}

useDocument.subscribe(({ document }, before) => {
  if (document?.source !== before.document?.source) useChosenLayer.setState(RECORDING, true);
});
