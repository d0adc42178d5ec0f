import { RECORDER_PROCESSOR, type RecordedPiece } from './recorder-messages.ts';

const PIECE_LENGTH = 4096;

class RecorderProcessor extends AudioWorkletProcessor {
  private readonly piece = new Float32Array(PIECE_LENGTH);
  private filled = 0;
  private hasEnded = false;

  constructor() {
    super();
    this.port.onmessage = () => {
      this.hasEnded = true;
      this.send();
    };
  }

  process([[samples]]: Float32Array[][]): boolean {
    if (this.hasEnded) return false;
    if (!samples) return true;
    if (this.filled + samples.length > PIECE_LENGTH) this.send();
    this.piece.set(samples, this.filled);
    this.filled += samples.length;
    return true;
  }

  private send(): void {
    const piece: RecordedPiece = {
      samples: this.piece.subarray(0, this.filled),
      isLast: this.hasEnded,
    };
    this.port.postMessage(piece);
    this.filled = 0;
  }
}

registerProcessor(RECORDER_PROCESSOR, RecorderProcessor);
