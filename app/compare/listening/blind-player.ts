import { createStore } from 'zustand';
import { speakerGains } from '../../../dsp/playback/speaker-gains.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { FADE_SECONDS, fadeEnds, raisedCosine } from '../../../experiments/listening/fades.ts';
import type { TimeRange } from '../../stores/transport.ts';

/** A change is scheduled this far ahead, so that all of it reaches the audio thread in time. */
const LEAD_SECONDS = 0.04;
const REPORT_MS = 100;
const VOLUME_SMOOTHING_SECONDS = 0.01;
const FADE_IN = raisedCosine(64);
const FADE_OUT = FADE_IN.toReversed();

interface BlindPlayerState {
  voice: number;
  playing: boolean;
  /** The part that plays; null is the whole. */
  loop: TimeRange | null;
}

export interface Programme {
  sounds: Sound[];
  loops: boolean;
  /** Equal for programmes of one sound. */
  topic?: number;
  /** Each voice starts from its beginning, rather than taking over from the last. */
  restarts?: boolean;
  onPlay?(voice: number): void;
  onHeard?(voice: number, seconds: number): void;
}

interface Output {
  sampleRate: number;
  context: AudioContext;
  volume: GainNode;
}

/** One voice as it sounds. Times are on the context's clock. */
interface Run {
  voice: number;
  source: AudioBufferSourceNode;
  fadeOut: GainNode;
  startsAt: number;
  /** When the start of its part would have sounded. */
  origin: number;
  part: TimeRange;
  reportedUntil: number;
}

/**
 * Plays the voices of one trial, and switches between any two in the very same way. A cross-fade is
 * seamless between equal sounds and dips between unlike ones, which would give X away, so one voice
 * fades out before the next fades in. It uses no worklet, which a study over plain HTTP cannot have.
 */
export class BlindPlayer {
  readonly state = createStore<BlindPlayerState>(() => ({ voice: 0, playing: false, loop: null }));
  private programme: Programme = { sounds: [], loops: true };
  private output: Output | null = null;
  private run: Run | null = null;
  private gain = 1;
  private topic: number | undefined;
  private timer: number | undefined;

  get seconds(): number {
    return this.positionAt(this.output?.context.currentTime ?? 0) ?? 0;
  }

  /** A loop stays if the same sound comes again, as it does in ABX. */
  load(programme: Programme): void {
    this.unload();
    this.programme = programme;
    const { topic } = programme;
    if (topic === undefined || topic !== this.topic) this.state.setState({ loop: null });
    this.topic = topic;
  }

  /** Stops, so that nothing of one trial runs into the next. */
  unload(): void {
    this.pause();
    this.programme = { sounds: [], loops: true };
    this.state.setState({ voice: 0 });
  }

  /** Takes over at the same sample, or starts at the beginning of the loop. */
  play(voice: number): void {
    if (!(voice in this.programme.sounds)) return;
    this.begin(voice, this.programme.restarts);
    this.programme.onPlay?.(voice);
  }

  pause(): void {
    if (this.output) this.end(this.output.context.currentTime + LEAD_SECONDS);
    this.state.setState({ playing: false });
  }

  setLoop(loop: TimeRange | null): void {
    this.state.setState({ loop });
    if (this.run) this.begin(this.run.voice);
  }

  setGain(gain: number): void {
    if (gain === this.gain) return;
    this.gain = gain;
    const now = this.output?.context.currentTime ?? 0;
    this.output?.volume.gain.setTargetAtTime(gain, now, VOLUME_SMOOTHING_SECONDS);
  }

  /** Lets go of the audio device, once a last fade has had time to reach it. */
  close(): void {
    this.pause();
    const context = this.output?.context;
    this.output = null;
    setTimeout(() => void context?.close(), 500);
  }

  private begin(voice: number, restarts = false): void {
    const sound = this.programme.sounds[voice];
    const { context, volume } = this.outputAt(sound.sampleRate);
    void context.resume();
    const { buffer, part } = bufferOf(sound, this.state.getState().loop);
    const onSample = (time: number): number =>
      Math.round(time * sound.sampleRate) / sound.sampleRate;
    const soonest = Math.max(context.currentTime + LEAD_SECONDS, this.run?.startsAt ?? 0);
    const startsAt = onSample(soonest + FADE_SECONDS);
    const position = (restarts ? undefined : this.positionAt(startsAt)) ?? part.startSeconds;
    const isInside = position >= part.startSeconds && position < part.endSeconds;
    const offset = isInside ? onSample(position - part.startSeconds) : 0;
    this.end(startsAt - FADE_SECONDS);

    const source = new AudioBufferSourceNode(context, { buffer, loop: this.programme.loops });
    // The buffer has its own fade at its start.
    const fadeIn = new GainNode(context, { gain: offset === 0 ? 1 : 0 });
    if (offset > 0) fadeIn.gain.setValueCurveAtTime(FADE_IN, startsAt, FADE_SECONDS);
    const fadeOut = new GainNode(context);
    source.connect(fadeIn).connect(fadeOut).connect(volume);
    source.onended = () => {
      fadeOut.disconnect();
      if (this.run?.source === source) this.pause();
    };
    source.start(startsAt, offset);
    const origin = startsAt - offset;
    this.run = { voice, source, fadeOut, startsAt, origin, part, reportedUntil: startsAt };
    this.timer = window.setInterval(() => this.report(context.currentTime), REPORT_MS);
    this.state.setState({ voice, playing: true });
  }

  private end(at: number): void {
    if (!this.run) return;
    this.report(at);
    clearInterval(this.timer);
    this.run.fadeOut.gain.setValueCurveAtTime(FADE_OUT, at, FADE_SECONDS);
    this.run.source.stop(at + 2 * FADE_SECONDS);
    this.run = null;
  }

  /** The context's clock stands still while nothing can be heard. */
  private report(now: number): void {
    const { run, programme } = this;
    if (!run || this.output?.context.state !== 'running') return;
    const length = run.part.endSeconds - run.part.startSeconds;
    const until = programme.loops ? now : Math.min(now, run.origin + length);
    if (until <= run.reportedUntil) return;
    programme.onHeard?.(run.voice, until - run.reportedUntil);
    run.reportedUntil = until;
  }

  private positionAt(time: number): number | undefined {
    if (!this.run) return undefined;
    const { origin, part } = this.run;
    return part.startSeconds + (Math.max(time - origin, 0) % (part.endSeconds - part.startSeconds));
  }

  /** At the sound's own rate, since browsers resample a whole context far better than a buffer. */
  private outputAt(sampleRate: number): Output {
    if (this.output?.sampleRate === sampleRate) return this.output;
    this.close();
    const context = contextAt(sampleRate);
    const volume = new GainNode(context, { gain: this.gain });
    volume.connect(context.destination);
    return (this.output = { sampleRate, context, volume });
  }
}

function contextAt(sampleRate: number): AudioContext {
  try {
    return new AudioContext({ sampleRate, latencyHint: 'balanced' });
  } catch {
    // A browser need only offer 8 to 96 kHz.
    return new AudioContext({ latencyHint: 'balanced' });
  }
}

/** The part of a sound that plays, for two speakers, with its ends faded. */
function bufferOf(sound: Sound, loop: TimeRange | null): { buffer: AudioBuffer; part: TimeRange } {
  const { sampleRate, channels } = sound;
  const end = Math.min(Math.round((loop?.endSeconds ?? Infinity) * sampleRate), channels[0].length);
  const start = Math.min(Math.round((loop?.startSeconds ?? 0) * sampleRate), end - 1);
  const buffer = new AudioBuffer({ sampleRate, length: end - start, numberOfChannels: 2 });
  const gains = speakerGains(channels.length);
  for (const side of [0, 1]) {
    const out = buffer.getChannelData(side);
    for (const [channel, samples] of channels.entries()) {
      const gain = gains[channel][side];
      if (gain !== 0) for (let at = 0; at < out.length; at++) out[at] += gain * samples[start + at];
    }
    fadeEnds(out, sampleRate);
  }
  return { buffer, part: { startSeconds: start / sampleRate, endSeconds: end / sampleRate } };
}
