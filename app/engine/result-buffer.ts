import { samplesOf } from '../../document/steps/input.ts';
import { isPiece, SOURCE, type Piece } from '../../document/steps/piece.ts';
import { layoutOf, missingFrom, overlay, sliceTrack } from '../../document/steps/track.ts';
import type { Fragment, Origin, Track } from '../../document/steps/track.ts';
import { overlaps, type Excerpt, type Sound, type Span } from '../../dsp/sound.ts';

/** Samples that are heard until the real ones come. `of` is the key of the piece that they stand for. */
interface StandIn extends Origin {
  of: string | null;
}

/** Fades what `samples` holds from `start` on in from `lead`, which precedes it without a break. */
function fadeFrom(lead: Float32Array, samples: Float32Array, start: number): void {
  const length = Math.min(lead.length, samples.length - start);
  for (let index = 0; index < length; index++) {
    const weight = 0.5 + 0.5 * Math.cos((Math.PI * index) / length);
    samples[start + index] += weight * (lead[index] - samples[start + index]);
  }
}

let standIns = 0;

/** The samples that the page plays, and how they differ from those that it should. */
export class ResultBuffer {
  private wanted: Track[] = [];
  private readonly held: Track[];

  /** `held` tells what the sound's samples are to begin with. */
  constructor(
    readonly sound: Sound,
    held: Track[] = sound.channels.map(() => []),
  ) {
    this.held = [...held];
  }

  /** Takes the tracks of a result as long as this, and writes what they have of the source. */
  aimAt(wanted: Track[], source: Sound): Span[] {
    this.wanted = wanted;
    return this.missing().flatMap((fragments, channel) => {
      const plain = fragments.filter(({ origin }) => !isPiece(origin));
      for (const { origin, start, end, shift, channel: from } of plain) {
        const samples = this.sound.channels[channel].subarray(start, end);
        if (origin === SOURCE)
          samples.set(source.channels[from].subarray(start + shift, end + shift));
        else samples.fill(0);
      }
      this.hold(channel, plain);
      return plain;
    });
  }

  /** By channel, the fragments that have yet to be written. */
  missing(within: Span = { start: 0, end: Infinity }): Fragment[][] {
    return this.wanted.map((track, channel) =>
      missingFrom(this.held[channel], sliceTrack(track, within)),
    );
  }

  /**
   * Writes what is missing of a piece. A draft or a solver's early result is `provisional`, and
   * leaves the piece missing. Returns the samples that changed.
   */
  write(
    piece: Piece,
    samples: Float32Array[],
    tails?: Float32Array[],
    provisional = false,
  ): Span[] {
    return this.wanted.flatMap((track, channel) => {
      const own = track.filter(({ origin }) => origin.key === piece.key);
      return missingFrom(this.held[channel], own).map((fragment) => {
        const { start, end } = fragment;
        const out = this.sound.channels[channel];
        const tail = tails?.[piece.channels.indexOf(fragment.channel)] ?? new Float32Array(0);
        const isOutOfTurn =
          provisional && this.isMissing(channel, { start: start - 1, end: start });
        const lead = out.slice(start, start + (isOutOfTurn ? tail.length : 0));
        out.set(samplesOf(fragment, piece, samples), start);
        fadeFrom(lead, out, start);
        if (provisional) this.holdStandIn(channel, fragment, piece.key);
        else this.hold(channel, [fragment]);

        const next = { start: end, end: end + tail.length };
        const isLast = end + fragment.shift === piece.span.end;
        if (!isLast || !this.isMissing(channel, next)) return { start, end };
        fadeFrom(tail, out, end);
        this.holdStandIn(channel, next, this.standingFor(channel, next));
        return { start, end: next.end };
      });
    });
  }

  /** Writes a preview where nothing better has arrived. Returns the samples that changed. */
  writePreview({ start, channels }: Excerpt): Span[] {
    return this.missing({ start, end: start + channels[0].length }).flatMap((spans, channel) => {
      for (const span of spans) {
        const samples = channels[channel].subarray(span.start - start, span.end - start);
        this.sound.channels[channel].set(samples, span.start);
        this.holdStandIn(channel, span, null);
      }
      return spans;
    });
  }

  /** Changes whenever these samples do. Null while any is out of date, or a draft where none will do. */
  stamp(span: Span, takesDrafts: boolean): string | null {
    const isReady = this.missing(span).every((fragments, channel) =>
      fragments.every((own) => takesDrafts && this.standingFor(channel, own) === own.origin.key),
    );
    return isReady ? this.held.map((track) => layoutOf(sliceTrack(track, span))).join('|') : null;
  }

  /** The key of the one piece that the samples are a draft of, if they are. */
  private standingFor(channel: number, span: Span): string | null {
    const held = sliceTrack(this.held[channel], span);
    const keys = held.map(({ origin }) => (origin as Partial<StandIn>).of ?? null);
    const covered = held.reduce((sum, { start, end }) => sum + end - start, 0);
    const isWhole = covered === span.end - span.start;
    return isWhole && keys.every((key) => key === keys[0]) ? (keys[0] ?? null) : null;
  }

  /** Whether all of these samples are. */
  private isMissing(channel: number, span: Span): boolean {
    const missing = missingFrom(this.held[channel], sliceTrack(this.wanted[channel], span));
    const count = missing.reduce((sum, { start, end }) => sum + end - start, 0);
    return overlaps(span, span) && count === span.end - span.start;
  }

  /** Only keys are held, so that no old plan stays in memory. */
  private hold(channel: number, fragments: Fragment[]): void {
    const keyed = fragments.map((own) => ({ ...own, origin: { key: own.origin.key } }));
    if (keyed.length > 0) this.held[channel] = overlay(this.held[channel], keyed);
  }

  private holdStandIn(channel: number, { start, end }: Span, of: string | null): void {
    const origin: StandIn = { key: `stand-in ${standIns++}`, of };
    this.held[channel] = overlay(this.held[channel], [{ origin, channel, shift: 0, start, end }]);
  }
}
