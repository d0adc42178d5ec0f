import { defaultKernels } from '../dsp/kernels/default.ts';
import { errorDb, sum } from '../dsp/metrics/error.ts';
import { rebuildBlock } from '../document/rebuild/block.ts';
import { planBlocks } from '../document/rebuild/plan.ts';
import { render } from '../document/render.ts';
import type { AlgorithmName } from '../dsp/retrieval/algorithms.ts';
import { DEFAULT_SETTINGS, type Settings } from '../document/settings.ts';
import { readerOf, type Sound } from '../dsp/sound.ts';
import { mean, recording, RECORDINGS } from './corpus.ts';

function joined(pieces: Float32Array[]): Sound {
  const samples = new Float32Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    samples.set(piece, at);
    at += piece.length;
  }
  return { sampleRate: 44100, channels: [samples] };
}

function errorInOneBlock(source: Sound, settings: Settings): number {
  const reader = readerOf(source);
  const blocks = planBlocks(settings, reader.length);
  const frames = { start: blocks[0].frames.start, end: blocks[blocks.length - 1].frames.end };
  const block = {
    frames,
    solved: frames,
    measured: frames,
    samples: { start: 0, end: reader.length },
  };
  const task = { recipe: { settings, edits: [] }, channels: [0], block, signs: null, carry: null };
  const { squaredErrors, energies } = rebuildBlock(defaultKernels(), reader, task).measurement;
  return errorDb({ squaredError: sum(squaredErrors), energy: sum(energies) }) ?? NaN;
}

/** Each recording is placed so that a border falls in its loud first part. */
function borderCostDb(algorithm: AlgorithmName): number {
  const settings = { ...DEFAULT_SETTINGS, algorithm };
  const border = planBlocks(settings, 1e6)[1].samples.start;
  const costs = RECORDINGS.map((name) => {
    const [samples] = recording(name).channels;
    const source = joined([new Float32Array(border - (samples.length >> 2)), samples]);
    return (
      (render({ source, settings, edits: [] }).errorDb ?? NaN) - errorInOneBlock(source, settings)
    );
  });
  return mean(costs);
}

/** The mean error per frame of a minute at the end of ten, less that of the same minute alone. */
function driftDb(algorithm: AlgorithmName): number {
  const settings = { ...DEFAULT_SETTINGS, algorithm };
  const frames = Math.round((60 * 44100) / settings.hop);
  const corpus = [...RECORDINGS, ...RECORDINGS].map((name) => recording(name).channels[0]);
  const minute = joined([...corpus, new Float32Array(1e6)]).channels[0].slice(
    0,
    frames * settings.hop,
  );
  const [alone, last] = [1, 10].map((count) => {
    const source = joined(Array<Float32Array>(count).fill(minute));
    const { frameErrorsDb } = render({ source, settings, edits: [] });
    return mean([...frameErrorsDb.subarray(-frames)].filter((decibels) => decibels < 0));
  });
  return last - alone;
}

export function benchBlocks(): void {
  console.log('\nCost of a block border in dB of E (target: under 0.3)');
  for (const algorithm of ['pghi', 'rtpghi', 'spsi', 'rtisi', 'fgla', 'hybrid', 'best'] as const) {
    console.log(`  ${algorithm.padEnd(8)}${borderCostDb(algorithm).toFixed(2).padStart(7)}`);
  }
  console.log('The last of ten minutes, less the same minute alone, in dB');
  for (const algorithm of ['pghi', 'rtpghi'] as const) {
    console.log(`  ${algorithm.padEnd(8)}${driftDb(algorithm).toFixed(2).padStart(7)}`);
  }
}
