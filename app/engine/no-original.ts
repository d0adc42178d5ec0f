import type { SoundDocument } from '../../document/document.ts';
import type { Sound } from '../../dsp/sound.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { useTransport } from '../stores/transport.ts';

const silent = new WeakMap<Sound, boolean>();

function hasSignal(samples: Float32Array): boolean {
  for (let index = 0; index < samples.length; index++) if (samples[index] !== 0) return true;
  return false;
}

/** What a document that has no original was made from, as the start of a sentence; else null. */
export function originWithoutSound(document: SoundDocument | null): string | null {
  if (!document) return null;
  const { source, edits } = document;
  if (edits.some(({ kind }) => kind === 'array')) return 'An array of magnitudes';
  if (!silent.has(source)) silent.set(source, !source.channels.some(hasSignal));
  if (!silent.get(source)) return null;
  return edits.some(({ kind }) => kind === 'picture') ? 'A picture' : 'A blank canvas';
}

/** A listener who asks for an original that does not exist learns why nothing is heard. */
export function explainAuditions(): void {
  useTransport.subscribe(({ audition }, previous) => {
    if (audition === previous.audition || audition === 'result') return;
    const origin = originWithoutSound(useDocument.getState().document);
    const heard = audition === 'original' ? 'Original is silent' : 'Difference is the whole result';
    if (origin) notify('info', `${origin} has no original sound, so ${heard}.`);
  });
}
