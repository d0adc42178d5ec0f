import { Play, Square } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { pause } from '../../app/playback/player.ts';
import type { Sound } from '../../dsp/sound.ts';
import { Button } from '../controls/Button.tsx';

/** A wrong scale can make a sound many times louder than full scale. */
const MOST_PEAK = 0.9;

function loop(context: AudioContext, { sampleRate, channels }: Sound): AudioBufferSourceNode {
  const length = channels[0].length;
  const buffer = new AudioBuffer({ sampleRate, length, numberOfChannels: channels.length });
  let peak = MOST_PEAK;
  for (const samples of channels)
    for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  channels.forEach((samples, channel) =>
    buffer.getChannelData(channel).set(samples.map((sample) => (sample * MOST_PEAK) / peak)),
  );
  const source = new AudioBufferSourceNode(context, { buffer, loop: true });
  source.connect(context.destination);
  source.start();
  return source;
}

/** Loops a sound, and goes on with the next one when that changes. */
export function PlayPreview({ sound }: { sound: Sound | null }): ReactNode {
  const [context, setContext] = useState<AudioContext | null>(null);
  useEffect(() => {
    if (!context || !sound) return;
    const source = loop(context, sound);
    return () => source.stop();
  }, [context, sound]);
  useEffect(() => () => void context?.close(), [context]);

  function toggle(): void {
    pause();
    setContext(context ? null : new AudioContext());
  }

  return (
    <Button
      icon={context ? Square : Play}
      help="Loops the first seconds, and follows each change that you make."
      disabled={!sound && !context}
      onClick={toggle}
    >
      {context ? 'Stop' : 'Listen'}
    </Button>
  );
}
