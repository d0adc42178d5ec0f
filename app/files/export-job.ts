import { create } from 'zustand';
import { messageOf } from '../../dsp/input-error.ts';
import { notify } from '../stores/notices.ts';

export interface ExportJob {
  /** From 0 to 1, where the export has a rebuild of its own, or resamples. */
  progress: number | null;
  cancel(): void;
}

/** The export under way, from the request until the file is handed to the browser. */
export const useExport = create<{ job: ExportJob | null }>(() => ({ job: null }));

/** Runs one export at a time, which the user can cancel, and reports its failure. */
export async function runExport(
  work: (signal: AbortSignal, onProgress: (fraction: number) => void) => Promise<void>,
): Promise<void> {
  if (useExport.getState().job) return;
  const controller = new AbortController();
  const show = (progress: number | null): void =>
    useExport.setState({ job: { progress, cancel: () => controller.abort() } });
  show(null);
  try {
    await work(controller.signal, show);
  } catch (thrown) {
    if (!controller.signal.aborted) notify('error', `Could not export. ${messageOf(thrown)}`);
  } finally {
    useExport.setState({ job: null });
  }
}
