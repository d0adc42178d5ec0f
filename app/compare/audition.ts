import { create } from 'zustand';
import { fromDb } from '../../dsp/decibels.ts';
import { originWithoutSound } from '../engine/no-original.ts';
import { Deck } from '../playback/deck.ts';
import { useTransport, type TimeRange } from '../stores/transport.ts';
import { ORIGINAL, renderingOf, useComparison, type Subject } from './comparison.ts';
import { voicesOf } from './voices.ts';

interface AuditionState {
  playing: boolean;
  /** The playhead, from the start of the whole sound. */
  seconds: number;
  heardId: string;
  matchesLoudness: boolean;
  /** The factor applied to each entry, in their order. */
  gains: number[];
}

/** What is heard side by side. The loop and the volume are those of `useTransport`. */
export const useAudition = create<AuditionState>(() => ({
  playing: false,
  seconds: 0,
  heardId: ORIGINAL.id,
  matchesLoudness: true,
  gains: [],
}));

let animationFrame = 0;

const deck = new Deck((cause) => stopAt(cause === 'ended' ? route().startSeconds : deck.seconds));

export function rangeOf({ span, shape }: Subject): TimeRange {
  return { startSeconds: span.start / shape.sampleRate, endSeconds: span.end / shape.sampleRate };
}

/** The part of a loop region that lies in what is compared; null if none does. */
export function loopWithin(whole: TimeRange, region: TimeRange | null): TimeRange | null {
  if (!region) return null;
  const startSeconds = Math.max(region.startSeconds, whole.startSeconds);
  const endSeconds = Math.min(region.endSeconds, whole.endSeconds);
  return startSeconds < endSeconds ? { startSeconds, endSeconds } : null;
}

/** Ties the deck to the comparison, until the returned function is called. */
export function startAudition(): () => void {
  const stops = [
    useComparison.subscribe(({ subject, entries }, before) => {
      if (subject?.document.source !== before.subject?.document.source) stopAt(0);
      const [now, old] = [entries.map(renderingOf), before.entries.map(renderingOf)];
      const isSame = now.length === old.length && now.every((one, index) => one === old[index]);
      if (!isSame || subject !== before.subject) loadVoices();
    }),
    useTransport.subscribe(followTransport),
  ];
  loadVoices();
  return () => {
    for (const stop of stops) stop();
    stopAt(useAudition.getState().seconds);
    deck.setVoices([]);
  };
}

/** Switches at the sample that is playing. */
export function hear(heardId: string): void {
  useAudition.setState({ heardId });
  deck.select(useComparison.getState().entries.findIndex(({ id }) => id === heardId));
}

export function matchLoudness(matchesLoudness: boolean): void {
  useAudition.setState({ matchesLoudness });
  loadVoices();
}

export function play(): void {
  if (deck.playing) return;
  const { seconds } = useAudition.getState();
  deck.play(isOnRoute(seconds) ? seconds : route().startSeconds);
  useAudition.setState({ playing: deck.playing });
  if (deck.playing) movePlayhead();
}

export function togglePlay(): void {
  if (deck.playing) stopAt(deck.seconds);
  else play();
}

/** A place outside the loop, or outside what is compared, means its start. */
export function seek(toSeconds: number): void {
  const seconds = isOnRoute(toSeconds) ? toSeconds : route().startSeconds;
  useAudition.setState({ seconds });
  if (deck.playing) deck.play(seconds);
}

function route(): TimeRange {
  const { subject } = useComparison.getState();
  const { looping, loopRegion } = useTransport.getState();
  const whole = subject ? rangeOf(subject) : { startSeconds: 0, endSeconds: 0 };
  return loopWithin(whole, looping ? loopRegion : null) ?? whole;
}

function isOnRoute(seconds: number): boolean {
  const { startSeconds, endSeconds } = route();
  return seconds >= startSeconds && seconds < endSeconds;
}

function followTransport(): void {
  const { looping, volumeDb } = useTransport.getState();
  deck.setGain(fromDb(volumeDb));
  deck.setRange(route(), looping);
  if (!isOnRoute(useAudition.getState().seconds)) seek(route().startSeconds);
}

function loadVoices(): void {
  const { subject, entries } = useComparison.getState();
  if (!subject) return;
  const { heardId, matchesLoudness } = useAudition.getState();
  const voices = voicesOf(entries.map(renderingOf), subject, matchesLoudness);
  deck.setVoices(voices);
  useAudition.setState({ gains: voices.map(({ gain }) => gain) });
  const audible = entries.slice(originWithoutSound(subject.document) ? 1 : 0);
  hear((audible.find(({ id }) => id === heardId) ?? audible.at(0) ?? ORIGINAL).id);
  followTransport();
}

function movePlayhead(): void {
  animationFrame = requestAnimationFrame(movePlayhead);
  useAudition.setState({ seconds: deck.seconds });
}

function stopAt(seconds: number): void {
  deck.pause();
  cancelAnimationFrame(animationFrame);
  useAudition.setState({ playing: false, seconds });
}
