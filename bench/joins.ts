/** Measures what it costs in E to cut a channel into chains. */
import { ALL_FRAMES } from '../document/edits/segment.ts';
import { rebuildBlock, type BlockResult } from '../document/rebuild/block.ts';
import { planBlocks, solvingOrder, type Block } from '../document/rebuild/plan.ts';
import { DEFAULT_SETTINGS, type Settings } from '../document/settings.ts';
import { defaultKernels } from '../dsp/kernels/default.ts';
import { sum } from '../dsp/metrics/error.ts';
import { readerOf, type SoundReader } from '../dsp/sound.ts';
import { mean } from './corpus.ts';
import { ensemble, ENSEMBLES } from './ensembles.ts';
import { printRow } from './table.ts';

const SECONDS = 180;
const PLACES = 12;
/** Samples from one place to the next, which no recording's length divides. */
const PLACE_STEP = 177_777;

/** The squared error of each of these neighbouring blocks. */
function squaredErrors(reader: SoundReader, settings: Settings, blocks: Block[]): number[] {
  const results: BlockResult[] = [];
  for (const index of solvingOrder(blocks)) {
    const block = blocks[index];
    results[index] = rebuildBlock(defaultKernels(), reader, {
      recipe: { settings, edits: [] },
      channels: [0],
      block,
      signs: null,
      carry: (!block.startsChain && results[index - 1]?.carry) || null,
      lead: results[index + 1]?.lead,
    });
  }
  return results.map(({ measurement }) => sum(measurement.squaredErrors));
}

function plansFor(settings: Settings, length: number): { cut: Block[]; uncut: Block[] } {
  const uncut = planBlocks(settings, length, { frames: ALL_FRAMES, lead: 0 });
  return { cut: planBlocks(settings, length), uncut };
}

function costOverAll(reader: SoundReader, settings: Settings): number {
  const { cut, uncut } = plansFor(settings, reader.length);
  const errorOf = (blocks: Block[]): number => mean(squaredErrors(reader, settings, blocks));
  return 10 * Math.log10(errorOf(cut) / errorOf(uncut));
}

/**
 * The hybrid's E hangs on a few notes that it gets right or wrong by luck, and after a cut it draws
 * them all anew. The two blocks around many cuts leave most of that luck out.
 */
function costAroundCuts(reader: SoundReader, settings: Settings): number {
  const { cut, uncut } = plansFor(settings, reader.length);
  const first = cut.findIndex(({ startsChain }) => startsChain) - 1;
  const [joined, whole] = [cut, uncut].map((blocks) => {
    const errors = Array.from({ length: PLACES }, (_, place) => {
      const shifted: SoundReader = {
        ...reader,
        read: (channel, start, out) => reader.read(channel, start + place * PLACE_STEP, out),
      };
      // One more block comes first, so that the chain is under way.
      return mean(squaredErrors(shifted, settings, blocks.slice(first - 1, first + 2)).slice(1));
    });
    return mean(errors);
  });
  const cuts = cut.filter(({ startsChain }) => startsChain).length;
  return 10 * Math.log10(1 + ((joined / whole - 1) * 2 * cuts) / cut.length);
}

export function benchJoins(): void {
  console.log('E of three minutes that never pause, less that of one chain, in dB: eight mixtures');
  console.log('and their mean (target: 0.1)');
  const readers = ENSEMBLES.map((names) => readerOf(ensemble(SECONDS, names)));
  function printCosts(label: string, cost: (reader: SoundReader) => number): void {
    const costs = readers.map(cost);
    printRow(label, ...[...costs, mean(costs)].map((own) => own.toFixed(2)));
  }
  for (const algorithm of ['pghi', 'rtpghi', 'spsi', 'fgla', 'hybrid'] as const) {
    printCosts(algorithm, (reader) => costOverAll(reader, { ...DEFAULT_SETTINGS, algorithm }));
  }
  const hybrid: Settings = { ...DEFAULT_SETTINGS, algorithm: 'hybrid' };
  printCosts('hybrid, around cuts', (reader) => costAroundCuts(reader, hybrid));
}
