import type { StoreApi } from 'zustand';
import type { Sound } from '../../../dsp/sound.ts';
import type { Reply } from '../../../experiments/listening/reply.ts';
import type { Introduction, Standing } from '../../../experiments/listening/step.ts';
import type { TestResult } from '../../../experiments/listening/test-record.ts';

export interface HostState {
  /** Null until someone starts. */
  standing: Standing | null;
  /** The finished result, where it is for the listener to hand in. */
  toHandIn?: TestResult;
  /** What the listener should know about the safety of their answers. */
  trouble?: string;
}

/** Whatever knows a test and leads a listener through it: this browser, or a study's server. */
export interface Host {
  introduction: Introduction;
  state: StoreApi<HostState>;
  start(listener: string): Promise<void>;
  answer(step: number, reply: Reply): Promise<void>;
  sound(step: number, voice: number): Promise<Sound>;
  /** The listener refuses consent, and nothing of them is kept. */
  decline(): Promise<void>;
  /** Makes way for the next listener. */
  leave(): void;
}

/** 128 random bits, in hexadecimal. */
export function newSecret(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
