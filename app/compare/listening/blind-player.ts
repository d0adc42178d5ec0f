import { createStore } from 'zustand';
import { readerOf, type Sound } from '../../../dsp/sound.ts';
import { Deck } from '../../playback/deck.ts';
import type { TimeRange } from '../../stores/transport.ts';

/**
 * A cross-fade is seamless between equal sounds and dips between unlike ones, which would give X
 * away. So, as ITU-R BS.1534-3 asks, every switch fades out and then in. The gap outlasts an audio
 * device's usual buffer, within which both changes would arrive together.
 */
const GAP_MILLISECONDS = 40;

interface BlindPlayerState {
  voice: number;
  playing: boolean;
  /** The part that loops; null is the whole. */
  loop: TimeRange | null;
}

/** Loops the voices of one trial, and switches between any two in the very same way. */
export class BlindPlayer {
  readonly state = createStore<BlindPlayerState>(() => ({ voice: 0, playing: false, loop: null }));
  private readonly deck = new Deck(() => this.state.setState({ playing: false }));
  private sounds: Sound[] = [];
  private gapTimer: number | undefined;

  get seconds(): number {
    return this.deck.seconds;
  }

  /** Stops, so that nothing of one trial runs into the next. The loop stays with its sound. */
  load(sounds: Sound[]): void {
    this.pause();
    const isSameSound = sounds[0] === this.sounds[0];
    this.sounds = sounds;
    const voices = sounds.map((sound) => ({ reader: readerOf(sound) }));
    this.deck.setVoices([...voices, { ...voices[0], gain: 0 }]);
    this.deck.select(0);
    this.state.setState({ voice: 0 });
    this.setLoop(isSameSound ? this.state.getState().loop : null);
  }

  /** Takes over at the same sample, or starts at the beginning of the loop. */
  play(voice: number): void {
    const { playing, loop } = this.state.getState();
    clearTimeout(this.gapTimer);
    if (playing) {
      this.deck.select(this.sounds.length);
      this.gapTimer = window.setTimeout(() => this.deck.select(voice), GAP_MILLISECONDS);
    } else {
      this.deck.select(voice);
      this.deck.play(loop?.startSeconds ?? 0);
    }
    this.state.setState({ voice, playing: this.deck.playing });
  }

  pause(): void {
    clearTimeout(this.gapTimer);
    this.deck.pause();
    this.state.setState({ playing: false });
  }

  setLoop(loop: TimeRange | null): void {
    this.deck.setRange(loop, true);
    this.state.setState({ loop });
    if (!loop || !this.deck.playing) return;
    const { seconds } = this.deck;
    if (seconds < loop.startSeconds || seconds > loop.endSeconds) this.deck.play(loop.startSeconds);
  }

  setGain(gain: number): void {
    this.deck.setGain(gain);
  }

  close(): void {
    this.pause();
    this.deck.close();
  }
}
