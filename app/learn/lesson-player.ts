import { peakOf } from '../../formats/audio/clipping.ts';
import { readerOf, type Sound } from '../../dsp/sound.ts';
import { Deck } from '../playback/deck.ts';

/** Loops a sound, and goes on from the same position when another takes its place. */
export class LessonPlayer {
  private readonly deck: Deck;
  private sound: Sound | null = null;
  private isChanging = false;

  /** `onStop` hears when something else has taken over the speakers. */
  constructor(onStop: () => void) {
    this.deck = new Deck(() => this.isChanging || onStop());
    this.deck.setRange(null, true);
  }

  /** Null stops. */
  play(sound: Sound | null): void {
    if (!sound) return this.deck.pause();
    if (sound !== this.sound) {
      this.sound = sound;
      // A new sample rate interrupts the deck, which is no reason to stop.
      this.isChanging = true;
      // A wrong phase can pile the samples up past full scale, and clipping would hide that.
      this.deck.setVoices([
        { reader: readerOf(sound), gain: 1 / Math.max(...sound.channels.map(peakOf), 1) },
      ]);
      this.isChanging = false;
    }
    if (!this.deck.playing) this.deck.play(0);
  }

  close(): void {
    this.deck.close();
  }
}
