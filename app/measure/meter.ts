import { create } from 'zustand';
import { differenceOf } from '../../dsp/playback/difference.ts';
import type { SoundReader } from '../../dsp/sound.ts';
import { useDocument } from '../stores/document.ts';
import { useTransport } from '../stores/transport.ts';
import { loudnessUpTo, MOMENTARY_SECONDS, peaksDb } from './levels.ts';
import { useTraces } from './traces.ts';

/** The return of a digital peak meter (IEC 60268-18): 20 dB in 1.7 s. */
const FALL_DB_PER_SECOND = 20 / 1.7;
/** A longer step of the playhead is a jump, whose sound was not heard. */
const LONGEST_STEP_SECONDS = 0.5;
const LOUDNESS_EVERY_SECONDS = 0.1;

interface MeterState {
  /** By channel; empty while nothing plays. */
  peaksDb: number[];
  /** The highest sample since playing began. */
  heldDb: number;
  momentaryLufs: number | null;
  /** The sample at which the loudness was measured. */
  measuredAt: number;
}

const AT_REST: MeterState = { peaksDb: [], heldDb: -Infinity, momentaryLufs: null, measuredAt: 0 };

/** The levels at the playhead, before the listening volume. */
export const useMeter = create<MeterState>(() => AT_REST);

/** The sound that the transport has chosen. */
export function meteredSound(): SoundReader | null {
  const { audition } = useTransport.getState();
  const { original, result } = useTraces.getState();
  if (audition === 'original') return original;
  return audition === 'difference' && result && original ? differenceOf(result, original) : result;
}

/** The speakers that the opened file names, which weigh its channels' loudness. */
export function channelMask(): number | undefined {
  return useDocument.getState().document?.metadata?.channelMask;
}

useTransport.subscribe(({ playing, seconds }, before) => {
  if (playing !== before.playing)
    useMeter.setState(playing ? AT_REST : { peaksDb: [], momentaryLufs: null });
  const sound = playing && seconds !== before.seconds && meteredSound();
  if (!sound) return;
  const elapsed = seconds - before.seconds;
  const step = elapsed > 0 && elapsed < LONGEST_STEP_SECONDS ? elapsed : 0;
  const [start, end] = [seconds - step, seconds].map((time) => Math.round(time * sound.sampleRate));
  const was = useMeter.getState();
  const fresh = peaksDb(sound, { start, end });
  const isDue = Math.abs(end - was.measuredAt) >= LOUDNESS_EVERY_SECONDS * sound.sampleRate;
  useMeter.setState({
    peaksDb: fresh.map((own, channel) =>
      Math.max(own, (was.peaksDb[channel] ?? -Infinity) - FALL_DB_PER_SECOND * step),
    ),
    heldDb: Math.max(was.heldDb, ...fresh),
    ...(isDue && {
      momentaryLufs: loudnessUpTo(sound, end, MOMENTARY_SECONDS, channelMask()),
      measuredAt: end,
    }),
  });
});

useDocument.subscribe(({ document }, before) => {
  if (document?.source !== before.document?.source) useMeter.setState(AT_REST);
});
