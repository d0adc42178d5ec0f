/** Runs every benchmark, or those named: `npm run bench -- speed latency`. */
const BENCHMARKS: Record<string, () => Promise<void>> = {
  speed: async () => (await import('./speed.ts')).benchSpeed(),
  call: async () => (await import('./whole-call.ts')).benchWholeCall(),
  latency: async () => (await import('./speed.ts')).benchLatency(),
  allocation: async () => (await import('./speed.ts')).benchAllocation(),
  blocks: async () => (await import('./blocks.ts')).benchBlocks(),
  fft: async () => (await import('./fft.ts')).benchFft(),
  chains: async () => (await import('./chains.ts')).benchChains(),
  joins: async () => (await import('./joins.ts')).benchJoins(),
  steps: async () => (await import('./steps.ts')).benchSteps(),
  heal: async () => (await import('./heal.ts')).benchHeal(),
  declick: async () => (await import('./declick.ts')).benchDeclick(),
  gabor: async () => (await import('./gabor.ts')).benchGabor(),
  length: async () => (await import('./length.ts')).benchLength(),
  painting: async () => (await import('./length.ts')).benchPainting(),
  restoration: async () => (await import('./restoration.ts')).benchRestoration(),
  mel: async () => (await import('./mel.ts')).benchMel(),
  iterations: async () => (await import('./iterations.ts')).benchIterations(),
  live: async () => (await import('./live.ts')).benchLive(),
  command: async () => (await import('./command.ts')).benchCommand(),
};

const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(BENCHMARKS)) {
  if (!(name in BENCHMARKS)) {
    throw new Error(`There is no benchmark ${name}, only ${Object.keys(BENCHMARKS).join(', ')}.`);
  }
  await BENCHMARKS[name]();
}

export {};
