import type { BlindPlayer } from '../../../../app/compare/listening/blind-player.ts';
import type { Host } from '../../../../app/compare/listening/host.ts';
import type { Reply } from '../../../../experiments/listening/reply.ts';
import type { Step } from '../../../../experiments/listening/step.ts';

export interface StepProps<Type extends Step['type']> {
  host: Host;
  player: BlindPlayer;
  step: Extract<Step, { type: Type }>;
  reply: Reply;
  change(update: (old: Reply) => Partial<Reply>): void;
}
