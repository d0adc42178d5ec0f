/** Runs Live's worklet in Chromium, in real time. PHASEBRUSH_LIVE_SECONDS shortens the run. */
import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import { recording } from './corpus.ts';
import { inChromium } from './in-chromium.ts';
import type * as LivePage from './live-page.ts';

async function workletCode(): Promise<string> {
  const entry = fileURLToPath(new URL('../workers/live.worklet.ts', import.meta.url));
  const lib = { entry, formats: ['es' as const] };
  const built = await build({ configFile: false, logLevel: 'warn', build: { lib, write: false } });
  return (built as Rolldown.RolldownOutput[])[0].output[0].code;
}

export async function benchLive(): Promise<void> {
  const seconds = Number(process.env.PHASEBRUSH_LIVE_SECONDS ?? 60);
  const worklet = await workletCode();
  const { sampleRate, channels } = recording('speech');
  const sound = { sampleRate, samples: [...channels[0]] };
  await inChromium<typeof LivePage>(new URL('./live-page.ts', import.meta.url), async (page) => {
    const figures = await page.playLive(worklet, sound, 'rtpghi1', seconds);
    const { missedDeadlines, worstFrameMs, meanFrameMs, deadlineMs, fallback } = figures;
    const verdict = missedDeadlines === 0 && !fallback ? 'met' : 'MISSED';
    console.log(`RTPGHI (1) in Chromium's AudioWorklet: ${seconds} s of speech at 48 kHz`);
    console.log(`Missed deadlines   ${missedDeadlines}, none allowed: ${verdict}`);
    console.log(`Worst frame time   ${worstFrameMs} ± 1 ms, of ${deadlineMs.toFixed(2)} ms`);
    console.log(`Mean frame time    ${meanFrameMs.toFixed(2)} ms`);
    console.log(`Delay              ${figures.delayMs.toFixed(1)} ms`);
    if (fallback) console.log(`${fallback.reason} The figures are from after that.`);
  });
}
