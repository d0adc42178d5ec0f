import { Check, Play, Volume2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { isHeard } from '../../../../experiments/listening/reply.ts';
import { Button } from '../../../controls/Button.tsx';
import type { PanelProps } from './panel.ts';

interface PlayButtonProps {
  panel: PanelProps;
  voice: number;
  className: string;
  /** In place of the voice's own label. */
  label?: string;
}

/** It bears a tick once its sound has been heard for long enough. */
export function PlayButton({ panel, voice, className, label: shown }: PlayButtonProps): ReactNode {
  const { step, reply, playingVoice, play } = panel;
  const { key, label } = step.voices[voice];
  const isPlaying = playingVoice === voice;
  return (
    <Button
      className={className}
      icon={isPlaying ? Volume2 : isHeard(step, reply, voice) ? Check : Play}
      aria-label={`Play ${label}`}
      help={
        step.method === 'mos' ? 'It plays from its start.' : 'It takes over at the same moment.'
      }
      helpSide="top"
      shortcut={key.toLowerCase()}
      pressed={isPlaying}
      onClick={() => play(voice)}
    >
      <span>{shown ?? label}</span>
    </Button>
  );
}
