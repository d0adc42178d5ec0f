/** The page's side of the live benchmark. */
import {
  LIVE_NODE_OPTIONS,
  LIVE_PROCESSOR,
  type LiveMethod,
  type LiveReport,
} from '../workers/live-messages.ts';

type LiveFigures = Omit<LiveReport, 'columns'> & { playedSeconds: number };

/** Loops a sound through the worklet in real time, and gives its last report. */
export async function playLive(
  workletCode: string,
  sound: { sampleRate: number; samples: number[] },
  method: LiveMethod,
  seconds: number,
): Promise<LiveFigures> {
  const context = new AudioContext({ sampleRate: 48_000 });
  const script = new Blob([workletCode], { type: 'text/javascript' });
  await context.audioWorklet.addModule(URL.createObjectURL(script));
  const buffer = context.createBuffer(1, sound.samples.length, sound.sampleRate);
  buffer.getChannelData(0).set(sound.samples);
  const source = new AudioBufferSourceNode(context, { buffer, loop: true });
  const node = new AudioWorkletNode(context, LIVE_PROCESSOR, LIVE_NODE_OPTIONS);
  node.port.postMessage({ method });
  source
    .connect(node)
    .connect(new GainNode(context, { gain: 0 }))
    .connect(context.destination);
  source.start();
  try {
    return await new Promise((resolve, reject) => {
      let playedSeconds = 0;
      setTimeout(
        () => reject(new Error('The worklet stopped reporting.')),
        2000 * seconds + 10_000,
      );
      node.port.onmessage = ({ data: { columns, ...figures } }: MessageEvent<LiveReport>) => {
        playedSeconds += columns.length * figures.columnSeconds;
        if (playedSeconds >= seconds) resolve({ ...figures, playedSeconds });
      };
    });
  } finally {
    await context.close();
  }
}
