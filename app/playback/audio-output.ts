import type { MixerUpdate } from '../../dsp/playback/mixer.ts';
import { PLAYER_PROCESSOR, type PlayerReport } from '../../workers/player-messages.ts';
import workletUrl from '../../workers/player.worklet.ts?worker&url';

const VOLUME_SMOOTHING_SECONDS = 0.01;

/** Starts the browser's audio service in the background. The first context would block on it. */
export function warmAudio(): void {
  navigator.mediaDevices?.enumerateDevices().catch(() => null);
}

/** An audio context with the mixer's worklet in it. It takes updates from the moment it is made. */
export class AudioOutput {
  /** Rejects if the worklet cannot be started. */
  readonly ready: Promise<void>;
  private readonly context: AudioContext;
  private readonly volume: GainNode;
  private port: MessagePort | null = null;
  private readonly waiting: MixerUpdate[] = [];

  constructor(sampleRate: number, gain: number, onReport: (report: PlayerReport) => void) {
    if (!isSecureContext) throw new Error('the page must come from HTTPS or localhost');
    // A little more buffer than the default keeps the sound whole while workers fill every core.
    this.context = new AudioContext({ sampleRate, latencyHint: 'balanced' });
    this.volume = new GainNode(this.context, { gain });
    this.volume.connect(this.context.destination);
    this.ready = this.connect(onReport);
  }

  /** The time on the context's clock of the sample that is at the speakers now. */
  get heardSeconds(): number {
    const { currentTime, baseLatency, outputLatency } = this.context;
    return currentTime - baseLatency - (outputLatency || 0);
  }

  send(update: MixerUpdate): void {
    const buffers = [...(update.add?.values() ?? [])].map((page) => page.buffer);
    if (this.port) this.port.postMessage(update, buffers);
    else this.waiting.push(update);
  }

  setGain(gain: number): void {
    this.volume.gain.setTargetAtTime(gain, this.context.currentTime, VOLUME_SMOOTHING_SECONDS);
  }

  /** Browsers suspend a context on their own, for a phone call for instance. */
  wake(): void {
    void this.context.resume();
  }

  /** Closes once a last fade has had time to reach the speakers. */
  close(): void {
    setTimeout(() => void this.context.close(), 500);
  }

  private async connect(onReport: (report: PlayerReport) => void): Promise<void> {
    await this.context.audioWorklet.addModule(workletUrl);
    const node = new AudioWorkletNode(this.context, PLAYER_PROCESSOR, {
      numberOfInputs: 0,
      outputChannelCount: [2],
    });
    node.port.onmessage = ({ data }: MessageEvent<PlayerReport>) => onReport(data);
    this.port = node.port;
    for (const update of this.waiting.splice(0)) this.send(update);
    node.connect(this.volume);
  }
}
