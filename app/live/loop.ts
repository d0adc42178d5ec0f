import { InputError } from '../../dsp/input-error.ts';
import { shapeOf, type Sound } from '../../dsp/sound.ts';
import { comparedSpan } from '../compare/excerpt.ts';
import type { Microphone } from '../recording/microphone.ts';
import { useDocument } from '../stores/document.ts';
import { useResult } from '../stores/result.ts';
import { useTransport } from '../stores/transport.ts';

/** Keeps the loop's seam from clicking. */
const FADE_SECONDS = 0.005;

/** The sound with its edits. Without any it is the source, whose phase nothing has touched yet. */
export function currentSound(): Sound {
  const { document } = useDocument.getState();
  if (!document) throw new InputError('No sound is open yet. Open one, or choose a sample.');
  const isEdited = document.edits.some(({ enabled }) => enabled);
  return (isEdited && useResult.getState().sound) || document.source;
}

/** Plays a short sound round and round in mono, or a part of a long one from the playhead on. */
export function openLoop(context: AudioContext, sound: Sound): Microphone {
  const { sampleRate, channels } = sound;
  const { start, end } = comparedSpan(shapeOf(sound), useTransport.getState().seconds);
  const buffer = new AudioBuffer({ length: end - start, sampleRate });
  const mono = buffer.getChannelData(0);
  for (let index = 0; index < mono.length; index++) {
    const fade = Math.min(Math.min(index, mono.length - index) / (FADE_SECONDS * sampleRate), 1);
    for (const samples of channels)
      mono[index] += (fade * samples[start + index]) / channels.length;
  }
  const node = new AudioBufferSourceNode(context, { buffer, loop: true });
  node.start();
  return { node, release: () => node.stop() };
}
