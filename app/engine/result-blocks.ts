import type { SoundDocument } from '../../document/document.ts';
import type { BlockResult, BlockTask } from '../../document/rebuild/block.ts';
import type { Figures, Measurement } from '../../document/rebuild/figures.ts';
import { planBlocks, type Block } from '../../document/rebuild/plan.ts';
import { overlaps, type Excerpt, type Sound, type Span } from '../../dsp/sound.ts';
import { gridOf, shownFrameCount } from '../../dsp/transform/grid.ts';
import { RunningFigures } from './running-figures.ts';
import { editStamp, recipeFor } from './stamps.ts';

type Carry = BlockTask['carry'];

/** What the result holds in one block of one channel. */
export interface Slot {
  readonly channel: number;
  readonly index: number;
  /** The stamp of the edits that it should reflect, and of those that it does. */
  wanted: string;
  held: string | null;
  /** The carry from which its samples were made; undefined if they are only a draft. */
  madeFrom: Carry | undefined;
  carry: Carry;
  measurement: Measurement | null;
  /** Rises whenever its samples change. */
  version: number;
}

function sameCarry(a: Carry, b: Carry): boolean {
  return (
    a !== null && b !== null && a.every((row, i) => row.every((phase, k) => phase === b[i][k]))
  );
}

/** Fades what `samples` holds from `start` on in from `lead`, which precedes it without a break. */
function fadeFrom(lead: Float32Array, samples: Float32Array, start: number): void {
  const length = Math.min(lead.length, samples.length - start);
  for (let index = 0; index < length; index++) {
    const weight = 0.5 + 0.5 * Math.cos((Math.PI * index) / length);
    samples[start + index] += weight * (lead[index] - samples[start + index]);
  }
}

/** The result's samples under one choice of settings, and how up to date each block of them is. */
export class ResultBlocks {
  readonly blocks: Block[];
  /** By channel, then by block. */
  readonly slots: Slot[][];
  private readonly running: RunningFigures;

  constructor(
    readonly sound: Sound,
    public document: SoundDocument,
  ) {
    this.blocks = planBlocks(document.settings, sound.channels[0].length);
    const frameCount = shownFrameCount(gridOf(document.settings), sound.channels[0].length);
    this.running = new RunningFigures(this.blocks, frameCount);
    const empty = { wanted: '', held: null, madeFrom: undefined, carry: null, measurement: null };
    this.slots = sound.channels.map((_, channel) =>
      this.blocks.map((_, index) => ({ ...empty, channel, index, version: 0 })),
    );
    this.aimAt(document);
  }

  /** Takes a document that differs in its edits only, and whose result is as long. */
  aimAt(document: SoundDocument): void {
    this.document = document;
    for (const slot of this.slots.flat()) slot.wanted = editStamp(this.taskFor(slot, null).recipe);
  }

  taskFor({ channel, index }: Slot, carry: Carry): BlockTask {
    const block = this.blocks[index];
    return { recipe: recipeFor(this.document, channel, block.solved), channel, block, carry };
  }

  carryInto({ channel, index }: Slot): Carry {
    return this.slots[channel][index - 1]?.carry ?? null;
  }

  /** For each channel that has one, the first block that is not final. */
  fronts(): Slot[] {
    const isOpen = (slot: Slot): boolean =>
      slot.held !== slot.wanted || slot.madeFrom !== this.carryInto(slot);
    return this.slots.flatMap((ofChannel) => ofChannel.find(isOpen) ?? []);
  }

  slotsUnder(samples: Span): Slot[] {
    const { blocks, slots } = this;
    const under: Slot[] = [];
    for (let index = 0; index < blocks.length; index++) {
      if (overlaps(blocks[index].samples, samples)) under.push(...slots.map((row) => row[index]));
    }
    return under;
  }

  /** Stores a block, as final if `madeFrom` is given. Returns the samples that changed. */
  write(slot: Slot, result: BlockResult, madeFrom: Carry | undefined, isOutOfTurn: boolean): Span {
    const samples = this.sound.channels[slot.channel];
    const { start, end } = this.blocks[slot.index].samples;
    const lead = samples.slice(
      start,
      start + (isOutOfTurn ? gridOf(this.document.settings).windowLength : 0),
    );
    samples.set(result.samples, start);
    fadeFrom(lead, samples, start);

    // An unchanged carry means that the change ends here, and later blocks stay final.
    const next = this.slots[slot.channel].at(slot.index + 1);
    if (next && !sameCarry(result.carry, slot.carry)) {
      slot.carry = result.carry;
      fadeFrom(result.tail, samples, end);
      next.madeFrom = undefined;
      next.version++;
    }
    const { squaredErrors, energies, convergence } = result;
    slot.measurement = { squaredErrors, energies, convergence };
    slot.held = slot.wanted;
    slot.madeFrom = madeFrom;
    slot.version++;
    return { start, end: end + result.tail.length };
  }

  /** Stores a preview, unless something better has arrived there. Returns what changed. */
  writePreview({ start, channels }: Excerpt): Span | null {
    const span = { start, end: start + channels[0].length };
    const slots = this.slotsUnder(span);
    if (slots.every((slot) => slot.held === slot.wanted)) return null;
    channels.forEach((samples, channel) => this.sound.channels[channel].set(samples, start));
    for (const slot of slots) {
      slot.held = null;
      slot.version++;
    }
    return span;
  }

  figures(): Figures {
    const current = this.slots.map((ofChannel) =>
      ofChannel.map((slot) => (slot.held === slot.wanted ? slot.measurement : null)),
    );
    return this.running.of(current);
  }
}
