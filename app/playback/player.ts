import { shapeOfResult, type SoundDocument } from '../../document/document.ts';
import { isWarped } from '../../document/edits/kind.ts';
import { warpOf } from '../../document/edits/layout.ts';
import { mapSpan, mapTime } from '../../document/edits/timeline/time-map.ts';
import { differenceOf } from '../../dsp/playback/difference.ts';
import { readerOf, shapeOf, type Sound } from '../../dsp/sound.ts';
import { hasSoundMoved, originalBeside } from '../edit/time/places.ts';
import { onSamplesChanged } from '../engine/rebuild.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { useResult } from '../stores/result.ts';
import { useRoute } from '../stores/route.ts';
import { AUDITIONS, listeningGain, useTransport, type TimeRange } from '../stores/transport.ts';
import { withViewHeld } from '../stores/view.ts';
import { warmAudio } from './audio-output.ts';
import { Deck } from './deck.ts';

let animationFrame = 0;
/** The document whose times the playhead and the loop are in. */
let followed: SoundDocument | null = null;

/** The part that is being played, in place of the loop or the whole. */
let excerpt: TimeRange | null = null;

const deck = new Deck((cause) => {
  stopAt(cause === 'ended' ? (excerpt?.startSeconds ?? 0) : deck.seconds);
});

/** Ties the Edit workspace's deck to the document, the result and the transport store. */
export function startPlayer(): void {
  warmAudio();
  useDocument.subscribe(followDocument);
  useResult.subscribe(({ sound }, before) => {
    if (sound === before.sound) return;
    // The engine may have heard of a change of the document first.
    followDocument();
    loadVoices();
  });
  // The other workspaces do not show this transport, so nothing there could stop it.
  useRoute.subscribe(({ path: [workspace = 'edit'] }, before) => {
    if (workspace !== 'edit' && workspace !== before.path[0]) pause();
  });
  onSamplesChanged((span) => deck.refresh(span));
  useTransport.subscribe((now, before) => {
    if (now.audition !== before.audition) selectVoice();
    if (now.looping !== before.looping || now.loopRegion !== before.loopRegion) leaveExcerpt();
    if (now.speed !== before.speed) deck.setSpeed(now.speed);
    if (now.volumeDb !== before.volumeDb || now.muted !== before.muted) {
      deck.setGain(listeningGain());
    }
  });
  deck.select(AUDITIONS.indexOf(useTransport.getState().audition));
  followDocument();
}

function play(): void {
  const { seconds } = useTransport.getState();
  if (!deck.playing) playFrom(seconds < deck.voiceSeconds ? seconds : 0);
}

function leaveExcerpt(): void {
  const { looping, loopRegion } = useTransport.getState();
  excerpt = null;
  deck.setRange(looping ? loopRegion : null, looping);
}

/** Plays a part once or over and over. The user's own loop holds again after it. */
export function playExcerpt(range: TimeRange, looping: boolean): void {
  excerpt = { ...range, startSeconds: Math.max(range.startSeconds, 0) };
  deck.setRange(excerpt, looping);
  playFrom(excerpt.startSeconds);
}

export function pause(): void {
  if (!deck.playing) return;
  deck.pause();
  stopAt(deck.seconds);
}

export function togglePlay(): void {
  if (deck.playing) pause();
  else play();
}

export function seek(toSeconds: number): void {
  const seconds = Math.min(Math.max(toSeconds, 0), useTransport.getState().durationSeconds);
  useTransport.setState({ seconds });
  if (excerpt) leaveExcerpt();
  if (deck.playing) deck.play(seconds);
}

/** Goes to the start of the loop if there is one, or else of the sound. */
export function seekToStart(): void {
  const { looping, loopRegion } = useTransport.getState();
  seek(looping && loopRegion ? loopRegion.startSeconds : 0);
}

/** Loops a region and brings the playhead into it, or with null clears it and stops looping. */
export function setLoopRegion(loopRegion: TimeRange | null): void {
  useTransport.setState({ loopRegion, looping: loopRegion !== null });
  if (!loopRegion) return;
  const { seconds } = useTransport.getState();
  if (seconds < loopRegion.startSeconds || seconds >= loopRegion.endSeconds) seekToStart();
}

function playFrom(seconds: number): void {
  deck.play(seconds);
  useTransport.setState({ playing: deck.playing });
  cancelAnimationFrame(animationFrame);
  if (deck.playing) movePlayhead();
}

function movePlayhead(): void {
  // Every second frame is smooth enough, and leaves the other to the brush.
  animationFrame = requestAnimationFrame(
    () => (animationFrame = requestAnimationFrame(movePlayhead)),
  );
  useTransport.setState({ seconds: deck.seconds });
}

function stopAt(seconds: number): void {
  cancelAnimationFrame(animationFrame);
  if (excerpt) leaveExcerpt();
  useTransport.setState({ playing: false, seconds });
}

/** The result, or the source while the store has none or still has that of another kind of sound. */
function resultFor(source: Sound): Sound {
  const { sound } = useResult.getState();
  const fits =
    sound?.sampleRate === source.sampleRate && sound.channels.length === source.channels.length;
  return fits ? sound : source;
}

function loadVoices(): void {
  const { document } = useDocument.getState();
  if (!document) return;
  const original = originalBeside(document);
  const result = readerOf(resultFor(document.source));
  const readers = { original, result, difference: differenceOf(result, original) };
  deck.setVoices(AUDITIONS.map((audition) => ({ reader: readers[audition] })));
  followShape();
}

function followDocument(): void {
  const [before, { document }] = [followed, useDocument.getState()];
  followed = document;
  if (!document || document === before) return;
  if (document.source !== before?.source) {
    pause();
    useTransport.setState({ seconds: 0, loopRegion: null });
    loadVoices();
  } else if (hasSoundMoved(before, document)) followSound(before, document);
  else followShape();
}

/** Keeps the playhead and the loop on their sound, which a cut or a stretch has moved. */
function followSound(before: SoundDocument, after: SoundDocument): void {
  const source = shapeOf(after.source);
  const { seconds, loopRegion, looping } = useTransport.getState();
  const loop = loopRegion && mapSpan(source, before.edits, after.edits, loopRegion);
  const moved = mapTime(source, before.edits, after.edits, seconds);
  withViewHeld(() => {
    loadVoices();
    useTransport.setState({ loopRegion: loop, looping: looping && (loop !== null || !loopRegion) });
    if (moved !== seconds) seek(moved);
  });
}

function selectVoice(): void {
  const { audition, noDifference } = useTransport.getState();
  if (audition === 'difference' && noDifference) notify('info', noDifference);
  else deck.select(AUDITIONS.indexOf(audition));
  followShape();
}

function whyNoDifference(document: SoundDocument): string | null {
  const isAsLong = shapeOfResult(document).length === originalBeside(document).length;
  if (isAsLong && !isWarped(warpOf(document.edits))) return null;
  const change = isAsLong ? 'pitch' : 'length';
  return `The result has another ${change} than the original, so there is no difference to play.`;
}

/** Fits the timeline, the playhead and the loop to the result, whose length edits can change. */
function followShape(): void {
  const { document } = useDocument.getState();
  if (!document) return;
  const { audition, seconds, loopRegion } = useTransport.getState();
  const { length, sampleRate } = shapeOfResult(document);
  const originalLength = audition === 'original' ? originalBeside(document).length : 0;
  const durationSeconds = Math.max(length, originalLength) / sampleRate;
  const noDifference = whyNoDifference(document);
  useTransport.setState({
    durationSeconds,
    noDifference,
    audition: audition === 'difference' && noDifference ? 'result' : audition,
    seconds: Math.min(seconds, durationSeconds),
    loopRegion: loopRegion && loopRegion.startSeconds < durationSeconds ? loopRegion : null,
  });
}
