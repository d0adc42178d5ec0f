import { messageOf } from '../../dsp/input-error.ts';
import { Feeder } from '../../dsp/playback/feeder.ts';
import type { Voice } from '../../dsp/playback/pages.ts';
import type { Route } from '../../dsp/playback/route.ts';
import type { Span } from '../../dsp/sound.ts';
import type { PlayerReport } from '../../workers/player-messages.ts';
import { resampled, resamplerReach } from '../../dsp/resample.ts';
import { widen } from '../../dsp/spans.ts';
import { notify } from '../stores/notices.ts';
import type { TimeRange } from '../stores/transport.ts';
import { AudioOutput } from './audio-output.ts';

interface Connection {
  /** That of the voices as they were given. */
  voiceRate: number;
  /** How many samples are played for a second of the sound. */
  sampleRate: number;
  output: AudioOutput;
  feeder: Feeder;
}

/** An open audio device can keep a computer awake, so a deck lets go of it after a while. */
const IDLE_MILLISECONDS = 60_000;

/** Every browser opens a context at these rates. */
const [LOWEST_RATE, HIGHEST_RATE] = [8000, 96_000];

const playingDecks = new Set<Deck>();

/**
 * Plays one of several voices of one sample rate, and switches among them at the same sample.
 * It reads them as it goes and copies none. Starting a deck stops any other.
 *
 *     const deck = new Deck();
 *     deck.setVoices([{ reader: readerOf(a) }, { reader: readerOf(b), gain: 0.8 }]);
 *     deck.play(0);
 *     deck.select(1);
 */
export class Deck {
  private voices: readonly Voice[] = [];
  private voice = 0;
  private range: TimeRange | null = null;
  private looping = false;
  private gain = 1;
  private speed = 1;
  private connection: Connection | null = null;
  /** The report on what is heard now, and those on what has yet to reach the speakers. */
  private reports: { position: number; contextSeconds: number }[] = [];
  private cuedSeconds = 0;
  private idleTimer: number | undefined;

  /** `onStop` hears of every stop that `pause` did not ask for. */
  constructor(private readonly onStop?: (cause: 'ended' | 'interrupted') => void) {}

  get playing(): boolean {
    return playingDecks.has(this);
  }

  /** The length of the selected voice, at whose end playback stops. */
  get voiceSeconds(): number {
    const reader = this.voices.at(this.voice)?.reader;
    return reader ? reader.length / reader.sampleRate : 0;
  }

  /** The position of what is being heard, or of where playback stopped. */
  get seconds(): number {
    if (!this.connection || this.reports.length === 0) return this.cuedSeconds;
    const { output, sampleRate } = this.connection;
    const { position, contextSeconds } = this.reports[0];
    const elapsed = this.speed * Math.max(output.heardSeconds - contextSeconds, 0);
    return Math.min(Math.max(position / sampleRate + elapsed, 0), this.route().end / sampleRate);
  }

  /** Playback goes on through a change of voices, unless their sample rate changes. */
  setVoices(voices: readonly Voice[]): void {
    this.voices = voices;
    if (this.connection?.voiceRate !== voices.at(0)?.reader.sampleRate) this.interrupt();
    this.connection?.feeder.setVoices(this.played());
    this.connection?.feeder.setRoute(this.route());
  }

  select(voice: number): void {
    this.voice = voice;
    this.connection?.feeder.select(voice);
    this.connection?.feeder.setRoute(this.route());
  }

  /** Sets the part that loops, or else at whose end playback stops. Null is the whole. */
  setRange(range: TimeRange | null, looping: boolean): void {
    this.range = range;
    this.looping = looping;
    this.connection?.feeder.setRoute(this.route());
  }

  setGain(gain: number): void {
    this.gain = gain;
    this.connection?.output.setGain(gain);
  }

  /** Plays slower and lower, as a tape would. Playback goes on from where it is. */
  setSpeed(speed: number): void {
    if (speed === this.speed) return;
    const { playing, seconds } = this;
    this.close();
    this.speed = speed;
    if (playing) this.play(seconds);
  }

  /** Call this when a voice's samples have changed in place. */
  refresh(span: Span): void {
    if (!this.connection) return;
    const ratio = this.connection.sampleRate / this.connection.voiceRate;
    const { start, end } = ratio === 1 ? span : widen(span, resamplerReach(1 / ratio));
    this.connection.feeder.refresh({
      start: Math.floor(start * ratio),
      end: Math.ceil(end * ratio),
    });
  }

  /** Starts, or jumps if playing. Browsers want the first call to come from a click or a key. */
  play(fromSeconds: number): void {
    if (this.voices.length === 0) return;
    for (const other of playingDecks) if (other !== this) other.interrupt();
    try {
      this.connection ??= this.connect();
    } catch (thrown) {
      this.fail(thrown);
      return;
    }
    this.connection.output.wake();
    this.connection.feeder.cue(Math.max(Math.round(fromSeconds * this.connection.sampleRate), 0));
    this.cuedSeconds = fromSeconds;
    this.reports = [];
    playingDecks.add(this);
    clearTimeout(this.idleTimer);
  }

  pause(): void {
    if (!playingDecks.delete(this)) return;
    this.cuedSeconds = this.seconds;
    this.reports = [];
    this.connection?.feeder.cue(null);
    this.idleTimer = window.setTimeout(() => this.close(), IDLE_MILLISECONDS);
  }

  /** Pauses and lets go of the audio device until the next `play`. */
  close(): void {
    this.pause();
    this.connection?.output.close();
    this.connection = null;
  }

  private interrupt(): void {
    const wasPlaying = this.playing;
    this.close();
    if (wasPlaying) this.onStop?.('interrupted');
  }

  private fail(thrown: unknown): void {
    this.interrupt();
    notify(
      'error',
      `Sound cannot be played (${messageOf(thrown)}). Export it to listen elsewhere.`,
    );
  }

  private connect(): Connection {
    const contextRate = this.contextRate();
    const output: AudioOutput = new AudioOutput(contextRate, this.gain, (report) => {
      if (this.connection?.output === output) this.follow(this.connection, report);
    });
    output.ready.catch((thrown) => this.fail(thrown));
    const feeder = new Feeder(contextRate, (update) => output.send(update));
    feeder.setVoices(this.played());
    feeder.setRoute(this.route());
    feeder.select(this.voice);
    const voiceRate = this.voices[0].reader.sampleRate;
    return { voiceRate, sampleRate: contextRate / this.speed, output, feeder };
  }

  /** A slow context plays the samples as they are, so they are resampled only at the extremes. */
  private contextRate(): number {
    const { sampleRate } = this.voices[0].reader;
    if (this.speed === 1) return sampleRate;
    return Math.min(Math.max(Math.round(sampleRate * this.speed), LOWEST_RATE), HIGHEST_RATE);
  }

  private played(): Voice[] {
    const sampleRate = this.contextRate() / this.speed;
    return this.voices.map(({ reader, ...rest }) => ({
      ...rest,
      reader: { ...resampled(reader, reader.sampleRate / sampleRate), sampleRate },
    }));
  }

  private follow({ feeder, output, sampleRate }: Connection, report: PlayerReport): void {
    if (!feeder.follow(report) || !this.playing) return;
    const { position, contextSeconds } = report;
    if (position === null) {
      this.pause();
      this.cuedSeconds = this.route().end / sampleRate;
      this.onStop?.('ended');
      return;
    }
    this.reports.push({ position, contextSeconds });
    while (this.reports[1]?.contextSeconds <= output.heardSeconds) this.reports.shift();
  }

  private route(): Route {
    const { reader } = this.voices.at(this.voice) ?? this.voices[0];
    const sampleRate = this.contextRate() / this.speed;
    const length = Math.ceil(reader.length * (sampleRate / reader.sampleRate));
    const { startSeconds = 0, endSeconds = Infinity } = this.range ?? {};
    const end = Math.max(Math.min(Math.round(endSeconds * sampleRate), length), 1);
    const start = Math.min(Math.max(Math.round(startSeconds * sampleRate), 0), end - 1);
    if (this.looping) return { start, end, ending: 'loop' };
    return { start, end, ending: end < length ? 'fade' : 'stop' };
  }
}
