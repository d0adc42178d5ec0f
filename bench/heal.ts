import { uniform } from '../dsp/random.ts';
import { differenceDb } from '../dsp/testing/measure.ts';
import { box, EVERY_CHANNEL, rendered } from '../document/testing/edits.ts';
import { mean, recording } from './corpus.ts';

const NAMES = ['bell', 'guitar', 'harmonics', 'piano'];
const STARTS = [1, 1.5, 2, 2.5];
/** More sound around a gap than a heal looks at. Rendering the rest would only take time. */
const AROUND_SECONDS = 0.25;

interface HealedGap {
  snrDb: number;
  milliseconds: number;
}

/** Fills each of sixteen gaps with loud noise and heals it. */
export function healGaps(seconds: number, starts = STARTS): HealedGap[] {
  return NAMES.map(recording).flatMap(({ sampleRate, channels }) =>
    starts.map((at) => {
      const [start, count] = [AROUND_SECONDS, seconds].map((time) => Math.round(time * sampleRate));
      const middle = Math.round(at * sampleRate);
      const clean = channels[0].subarray(middle - start, middle + count + start);
      const spoilt = clean.map((sample, n) =>
        n >= start && n < start + count ? 2 * uniform(1, n) - 1 : sample,
      );
      const region = box({ startSeconds: AROUND_SECONDS, endSeconds: AROUND_SECONDS + seconds });
      const began = performance.now();
      const { sound } = rendered({ sampleRate, channels: [spoilt] }, { rebuild: 'edited' }, [
        { ...EVERY_CHANNEL, kind: 'heal', region },
      ]);
      const milliseconds = performance.now() - began;
      const [healed, wanted] = [sound.channels[0], clean].map((x) =>
        x.subarray(start, start + count),
      );
      return { snrDb: -differenceDb(healed, wanted), milliseconds };
    }),
  );
}

export function benchHeal(): void {
  console.log('\nHealing full-band gaps (targets: 29 dB at 20 ms; 24.5 dB and 500 ms at 50 ms)');
  for (const length of [2, 20, 50, 100]) {
    const gaps = healGaps(length / 1000);
    const snr = mean(gaps.map(({ snrDb }) => snrDb)).toFixed(1);
    const time = mean(gaps.map(({ milliseconds }) => milliseconds)).toFixed(0);
    console.log(`  ${String(length).padStart(3)} ms: mean SNR ${snr} dB, in ${time} ms`);
  }
}
