import type { Reply } from '../../../../experiments/listening/reply.ts';
import type { TrialStep } from '../../../../experiments/listening/step.ts';

export interface PanelProps {
  step: TrialStep;
  reply: Reply;
  playingVoice: number | null;
  play(voice: number): void;
  respond(at: number, response: number): void;
}
