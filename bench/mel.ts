import { transform } from '../document/index.ts';
import { render } from '../document/render.ts';
import { DEFAULT_SETTINGS } from '../document/settings.ts';
import { applyBank, createMelBank } from '../dsp/mel/bank.ts';
import { mean, recording, RECORDINGS } from './corpus.ts';
import { printRow } from './table.ts';

const STFT = { window: 'hann', fftSize: 2048, hop: 512 } as const;
const BANDS = 128;
const SECONDS = 4;

function melSpectrogram(samples: Float32Array, sampleRate: number): number[] {
  const { magnitudes, binHz } = transform(samples, sampleRate, STFT);
  const design = { scale: 'slaney', bands: BANDS, lowHz: 0, highHz: sampleRate / 2 } as const;
  const bank = createMelBank({ ...design, norm: 'area' }, magnitudes[0].length, binHz);
  const bands = new Float64Array(BANDS);
  return magnitudes.flatMap((row) => {
    applyBank(bank, row, 1, bands);
    return [...bands];
  });
}

export interface MelFigures {
  melDb: number;
  linearDb: number;
  /** Seconds of sound for each second of processor time. */
  speed: number;
}

/** Passes the start of a recording through the bands, and rebuilds it. */
export function invertMel(name: string, iterations: number | null = null): MelFigures {
  const { sampleRate, channels } = recording(name);
  const samples = channels[0].subarray(0, SECONDS * sampleRate);
  const settings = { ...DEFAULT_SETTINGS, ...STFT, melBands: BANDS, iterations };
  const before = process.cpuUsage();
  const { sound, errorDb } = render({
    source: { sampleRate, channels: [samples] },
    settings,
    edits: [],
  });
  const { user, system } = process.cpuUsage(before);
  const [wanted, reached] = [samples, sound.channels[0]].map((x) => melSpectrogram(x, sampleRate));
  const error = mean(wanted.map((level, index) => (level - reached[index]) ** 2));
  return {
    melDb: 10 * Math.log10(error / mean(wanted.map((level) => level ** 2))),
    linearDb: errorDb ?? NaN,
    speed: samples.length / sampleRate / ((user + system) / 1e6),
  };
}

export function benchMel(): void {
  console.log('\nMel inversion (targets: −38 dB mel, −21 dB linear, 10 times real time)');
  printRow('Joint iterations', 'mel dB', 'linear dB', '× real time', 'slowest');
  for (const iterations of [0, 32, 100]) {
    const all = RECORDINGS.map((name) => invertMel(name, iterations));
    const speeds = all.map(({ speed }) => speed);
    printRow(
      String(iterations),
      mean(all.map(({ melDb }) => melDb)),
      mean(all.map(({ linearDb }) => linearDb)),
      1 / mean(speeds.map((speed) => 1 / speed)),
      Math.min(...speeds),
    );
  }
}
