import { LivePath } from '../dsp/live/live-path.ts';
import { warmUp } from '../dsp/live/warm-up.ts';
import { LIVE_END, LIVE_PROCESSOR, type LiveControls } from './live-messages.ts';

class LiveProcessor extends AudioWorkletProcessor {
  private readonly path = new LivePath(sampleRate, {
    onReport: (report) => this.port.postMessage(report),
  });
  private hasEnded = false;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<Partial<LiveControls> | typeof LIVE_END>) => {
      if (data === LIVE_END) this.hasEnded = true;
      else this.path.update(data);
    };
  }

  process([[input]]: Float32Array[][], [[output]]: Float32Array[][]): boolean {
    this.path.process(input, output);
    return !this.hasEnded;
  }
}

warmUp(sampleRate);
registerProcessor(LIVE_PROCESSOR, LiveProcessor);
