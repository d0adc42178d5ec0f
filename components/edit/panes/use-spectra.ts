import { useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { selectedSeconds, useSelection } from '../../../app/edit/selection/selection.ts';
import { spectrumDb } from '../../../app/measure/spectrum.ts';
import { useTraces } from '../../../app/measure/traces.ts';
import { TRACE_NAMES, type TraceName } from '../../../app/measure/waveform.ts';
import { viewTransform } from '../../../app/pictures/resolution.ts';
import { secondsAt } from '../../../app/pictures/view.ts';
import { useCursor } from '../../../app/stores/cursor.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { useResult } from '../../../app/stores/result.ts';
import { useTransport } from '../../../app/stores/transport.ts';
import { useView } from '../../../app/stores/view.ts';
import type { Lane } from '../../../document/pictures/lane.ts';
import { plainKernels } from '../../../dsp/kernels/plain/index.ts';
import { createTransform } from '../../../dsp/transform/create-transform.ts';

export interface Spectra {
  /** What was measured. */
  subject: 'Selection' | 'Cursor' | 'Playhead';
  hertzPerBin: number;
  curves: [TraceName, Float32Array][];
}

/** The selected time if there is one, or else where the pointer is, or was since the playhead moved. */
function useMeasuredTime(): [Spectra['subject'], number, number] {
  const selected = useSelection(useShallow(selectedSeconds));
  const [pointed, setPointed] = useState(pointedSeconds);
  useEffect(() => {
    const subscriptions = [
      useCursor.subscribe(({ cursor }) => cursor && setPointed(pointedSeconds())),
      useTransport.subscribe(
        ({ seconds }, before) => seconds !== before.seconds && setPointed(pointedSeconds()),
      ),
    ];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, []);
  const playhead = useTransport(({ seconds }) => (selected || pointed !== null ? 0 : seconds));
  if (selected) return ['Selection', selected.startSeconds, selected.endSeconds];
  return pointed === null ? ['Playhead', playhead, playhead] : ['Cursor', pointed, pointed];
}

function pointedSeconds(): number | null {
  const { cursor } = useCursor.getState();
  return cursor && secondsAt(useView.getState(), cursor.x);
}

/** The latest spectra of the original and the result, under the picture's transform. */
export function useSpectra(lane: Lane): Spectra | null {
  const [spectra, setSpectra] = useState<Spectra | null>(null);
  const [subject, startSeconds, endSeconds] = useMeasuredTime();
  const traces = useTraces();
  const revision = useResult((state) => state.revision);
  const document = useDocument((state) => state.document);
  const settings = useView(useShallow((view) => document && viewTransform(document, view)));
  const transform = useMemo(() => settings && createTransform(plainKernels, settings), [settings]);

  useEffect(() => {
    const { result, stretch } = traces;
    if (!transform || !result) return;
    const controller = new AbortController();
    const curves = TRACE_NAMES.flatMap((name) => {
      const sound = traces[name];
      if (!sound) return [];
      const rate = sound.sampleRate / (name === 'original' ? stretch : 1);
      const span = { start: startSeconds * rate, end: endSeconds * rate };
      const measuring = spectrumDb(transform, sound, lane, span, controller.signal);
      return measuring.then((levelsDb): Spectra['curves'][number] => [name, levelsDb]);
    });
    const hertzPerBin = transform.grid.cyclesPerBin * result.sampleRate;
    Promise.all(curves).then(
      (done) => controller.signal.aborted || setSpectra({ subject, hertzPerBin, curves: done }),
      (reason) => controller.signal.aborted || reportError(reason),
    );
    return () => controller.abort();
  }, [traces, revision, transform, lane, subject, startSeconds, endSeconds]);
  return spectra;
}
