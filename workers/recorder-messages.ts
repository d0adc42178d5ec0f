export const RECORDER_PROCESSOR = 'phasebrush-recorder';

/** The worklet sends pieces of mono sound. Any message to it makes it send the last one and end. */
export interface RecordedPiece {
  samples: Float32Array;
  isLast: boolean;
}
