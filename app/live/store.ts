import { create } from 'zustand';
import {
  DEFAULT_CONTROLS,
  type LiveControls,
  type LiveReport,
} from '../../workers/live-messages.ts';

export type LiveSource = 'microphone' | 'loop';

interface LiveState {
  /** What is running, or is being started. */
  source: LiveSource | null;
  isRunning: boolean;
  /** Why the last source stopped or did not start. */
  fault: string | null;
  sampleRate: number;
  isMonitoring: boolean;
  /** Null while nothing is being recorded. */
  recordedSeconds: number | null;
  /** A recent report, renewed slowly enough to be read. */
  figures: LiveReport | null;
}

export const useLive = create<LiveState>(() => ({
  source: null,
  isRunning: false,
  fault: null,
  sampleRate: 48000,
  isMonitoring: false,
  recordedSeconds: null,
  figures: null,
}));

export const useLiveControls = create<LiveControls>(() => DEFAULT_CONTROLS);

type ColumnListener = (report: Pick<LiveReport, 'columns' | 'columnSeconds'>) => void;

const columnListeners = new Set<ColumnListener>();

/** The pictures get every column this way, which costs React no render. Returns how to stop. */
export function onColumns(listener: ColumnListener): () => void {
  columnListeners.add(listener);
  return () => columnListeners.delete(listener);
}

const FIGURE_INTERVAL_MS = 250;
let figuresShownAt = 0;

export function showReport(report: LiveReport): void {
  if (report.columns.length > 0) for (const listener of columnListeners) listener(report);
  if (performance.now() - figuresShownAt < FIGURE_INTERVAL_MS) return;
  figuresShownAt = performance.now();
  useLive.setState({ figures: report });
}
