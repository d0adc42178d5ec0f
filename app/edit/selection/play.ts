import { create } from 'zustand';
import { boundsOf } from '../../../document/edits/region.ts';
import { plainKernels } from '../../../dsp/kernels/plain/index.ts';
import { isolate } from '../../../document/isolate.ts';
import { differenceOf } from '../../../dsp/playback/difference.ts';
import { readerOf } from '../../../dsp/sound.ts';
import { Deck } from '../../playback/deck.ts';
import { useDocument } from '../../stores/document.ts';
import { useResult } from '../../stores/result.ts';
import { listeningGain, useTransport } from '../../stores/transport.ts';
import { useView } from '../../stores/view.ts';
import { originalBeside } from '../time/places.ts';
import { regionOf, useSelection } from './selection.ts';

export const useSelectionPlaying = create<boolean>(() => false);

let animationFrame = 0;
let startSeconds = 0;
const deck = new Deck((cause) => {
  stop();
  if (cause === 'ended') useTransport.setState({ seconds: startSeconds });
});

function stop(): void {
  deck.pause();
  cancelAnimationFrame(animationFrame);
  useSelectionPlaying.setState(false);
}

function follow(): void {
  deck.setGain(listeningGain());
  useTransport.setState({ seconds: deck.seconds });
  animationFrame = requestAnimationFrame(follow);
}

/** Plays the selection alone, in whichever version the transport is set to, or stops it. */
export function toggleSelectionPlay(): void {
  if (deck.playing) return stop();
  const region = regionOf();
  const { document } = useDocument.getState();
  if (!region || !document) return;
  const { audition, looping, speed } = useTransport.getState();
  const original = originalBeside(document);
  const result = readerOf(useResult.getState().sound ?? document.source);
  const heard = { original, result, difference: differenceOf(result, original) }[audition];
  const { channel } = useView.getState();
  deck.setVoices([{ reader: isolate(plainKernels, heard, document.settings, region, channel) }]);
  const range = boundsOf(region);
  startSeconds = Math.max(range.startSeconds, 0);
  deck.setRange(range, looping);
  deck.setSpeed(speed);
  deck.play(startSeconds);
  useSelectionPlaying.setState(deck.playing);
  if (deck.playing) follow();
}

useSelection.subscribe(({ drawn }, before) => {
  if (drawn !== before.drawn) stop();
});
