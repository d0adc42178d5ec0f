import { Mixer, type MixerUpdate } from '../dsp/playback/mixer.ts';
import { PLAYER_PROCESSOR, type PlayerReport } from './player-messages.ts';

const REPORT_SECONDS = 0.02;

class PlayerProcessor extends AudioWorkletProcessor {
  private readonly mixer = new Mixer(sampleRate);
  private reportedAt = -Infinity;
  private reportsDue = false;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<MixerUpdate>) => {
      this.mixer.update(data);
      if (data.cue) this.reportsDue = true;
    };
  }

  process(_inputs: Float32Array[][], [[left, right]]: Float32Array[][]): boolean {
    this.mixer.render(left, right);
    if (this.reportsDue && currentTime - this.reportedAt >= REPORT_SECONDS) {
      const contextSeconds = currentTime + left.length / sampleRate;
      const report: PlayerReport = { ...this.mixer.report, contextSeconds };
      this.port.postMessage(report);
      this.reportedAt = currentTime;
      this.reportsDue = report.position !== null;
    }
    return true;
  }
}

registerProcessor(PLAYER_PROCESSOR, PlayerProcessor);
