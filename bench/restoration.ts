import type { Edit } from '../document/edits/edit.ts';
import { declipEdit } from '../document/edits/waveform/declip.ts';
import { dehissEdit } from '../document/edits/waveform/dehiss.ts';
import { dehumEdit } from '../document/edits/waveform/dehum.ts';
import { rendered } from '../document/testing/edits.ts';
import { snrDb, withClipping, withHiss, withHum } from '../dsp/testing/damage.ts';
import { mean, recording, RECORDINGS } from './corpus.ts';
import { printRow } from './table.ts';

interface Trial {
  label: string;
  edits: Edit[];
  damage(clean: Float32Array, sampleRate: number): Float32Array;
  /** The figure is the gain in SNR, and not the SNR. */
  isGain: boolean;
}

const TRIALS: Trial[] = [
  { label: 'Declip, gain', edits: [declipEdit()], damage: (x) => withClipping(x), isGain: true },
  {
    label: 'Dehum, SNR',
    edits: [dehumEdit()],
    damage: (x, rate) => withHum(x, rate),
    isGain: false,
  },
  { label: 'Denoise, gain', edits: [dehissEdit()], damage: (x) => withHiss(x), isGain: true },
  { label: 'Clean, SNR', edits: [declipEdit(), dehumEdit()], damage: (x) => x, isGain: false },
];

export function benchRestoration(): void {
  console.log("\nRestoration in dB, and its processor time as a share of the sound's length");
  printRow('', ...RECORDINGS, 'mean', 'time');
  for (const { label, edits, damage, isGain } of TRIALS) {
    let [spent, seconds] = [0, 0];
    const figures = RECORDINGS.map((name) => {
      const { sampleRate, channels } = recording(name);
      const damaged = damage(channels[0], sampleRate);
      const before = process.cpuUsage();
      const { sound } = rendered({ sampleRate, channels: [damaged] }, { rebuild: 'needed' }, edits);
      spent += process.cpuUsage(before).user / 1e6;
      seconds += damaged.length / sampleRate;
      return snrDb(channels[0], sound.channels[0]) - (isGain ? snrDb(channels[0], damaged) : 0);
    });
    const cells = [...figures, mean(figures), spent / seconds].map((figure) => figure.toFixed(2));
    printRow(label, ...cells);
  }
}
