import type { VariantRendering, VariantTask } from '../dsp/variants/measure.ts';
import type { StoredSound } from './stored-sound.ts';

export interface VariantRequest {
  source: StoredSound;
  task: VariantTask;
}

export type VariantReply =
  | { type: 'progress'; fraction: number }
  | { type: 'done'; rendering: VariantRendering }
  | { type: 'failed'; message: string };
