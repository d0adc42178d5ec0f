import {
  LIVE_END,
  LIVE_NODE_OPTIONS,
  LIVE_PROCESSOR,
  type LiveControls,
  type LiveReport,
} from '../../workers/live-messages.ts';
import workletUrl from '../../workers/live.worklet.ts?worker&url';
import type { Microphone } from '../recording/microphone.ts';

const MONITOR_SMOOTHING_SECONDS = 0.01;
const LAST_FADE_MS = 100;

interface GraphListeners {
  onReport(report: LiveReport): void;
  onCrash(): void;
}

/** Source → live processor → monitor → speakers, in a context of its own. */
export class LiveGraph {
  readonly context: AudioContext;
  /** The processed signal, before the monitor can mute it. Null until `start` has finished. */
  output: AudioWorkletNode | null = null;
  private readonly monitor: GainNode;
  private input: Microphone | null = null;
  private isReleased = false;

  /** Without a sample rate it takes the sound card's. */
  constructor(sampleRate?: number) {
    this.context = new AudioContext({ sampleRate, latencyHint: 'balanced' });
    this.monitor = new GainNode(this.context, { gain: 0 });
    this.monitor.connect(this.context.destination);
  }

  /** An input that arrives after `release`, as a late permission does, is released at once. */
  async start(
    openInput: (context: AudioContext) => Microphone | Promise<Microphone>,
    { onReport, onCrash }: GraphListeners,
  ): Promise<void> {
    await this.context.audioWorklet.addModule(workletUrl);
    if (this.isReleased) return;
    const input = await openInput(this.context);
    if (this.isReleased) return input.release();
    this.input = input;
    this.output = new AudioWorkletNode(this.context, LIVE_PROCESSOR, LIVE_NODE_OPTIONS);
    this.output.port.onmessage = ({ data }: MessageEvent<LiveReport>) => {
      if (!this.isReleased) onReport(data);
    };
    this.output.onprocessorerror = onCrash;
    input.node.connect(this.output).connect(this.monitor);
    void this.context.resume();
  }

  send(change: Partial<LiveControls>): void {
    this.output?.port.postMessage(change);
  }

  setMonitoring(isOn: boolean): void {
    const { currentTime } = this.context;
    this.monitor.gain.setTargetAtTime(isOn ? 1 : 0, currentTime, MONITOR_SMOOTHING_SECONDS);
  }

  /** Lets the input go and falls silent. A recorder can still finish until `close`. */
  release(): void {
    this.isReleased = true;
    this.setMonitoring(false);
    this.input?.release();
  }

  close(): void {
    setTimeout(() => {
      this.output?.port.postMessage(LIVE_END);
      void this.context.close();
    }, LAST_FADE_MS);
  }
}
