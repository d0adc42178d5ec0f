import { InputError, messageOf } from '../../dsp/input-error.ts';
import type { LiveControls } from '../../workers/live-messages.ts';
import { openSound } from '../files/open.ts';
import { openMicrophone } from '../recording/microphone.ts';
import { MOST_RECORDED_SECONDS, startRecorder, type Recorder } from '../recording/recorder.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/notices.ts';
import { goTo } from '../stores/route.ts';
import { LiveGraph } from './graph.ts';
import { currentSound, openLoop } from './loop.ts';
import { showReport, useLive, useLiveControls, type LiveSource } from './store.ts';

const RECORDING_NAME = 'Live recording';
const UNPLUGGED = 'The microphone was unplugged. Plug it in, then start it again.';
const CRASHED = 'The live processing stopped on an error. Start it again.';

let graph: LiveGraph | null = null;
let recorder: Promise<Recorder> | null = null;

/** Starts a source in place of any other. The microphone starts unheard, lest it howl. */
export async function startLive(source: LiveSource): Promise<void> {
  stopLive();
  useLive.setState({ source, isMonitoring: source === 'loop' });
  let own: LiveGraph | null = null;
  const fail = (fault: string): void => {
    if (graph === own) stopLive(fault);
  };
  try {
    if (!isSecureContext) throw new InputError('Live needs a page from HTTPS or localhost.');
    const sound = source === 'loop' ? currentSound() : null;
    graph = own = new LiveGraph(sound?.sampleRate);
    await own.start(
      (context) =>
        sound ? openLoop(context, sound) : openMicrophone(context, () => fail(UNPLUGGED)),
      { onReport: showReport, onCrash: () => fail(CRASHED) },
    );
    if (graph !== own) return;
    own.send(useLiveControls.getState());
    own.setMonitoring(useLive.getState().isMonitoring);
    useLive.setState({ isRunning: true, sampleRate: own.context.sampleRate });
  } catch (thrown) {
    const cause = messageOf(thrown);
    fail(thrown instanceof InputError ? cause : `The sound did not start: ${cause}`);
  }
}

/** Releases the source at once. A recording in progress is kept. */
export function stopLive(fault: string | null = null): void {
  const stopped = graph;
  graph = null;
  stopped?.release();
  useLive.setState({ source: null, isRunning: false, figures: null, fault });
  useLiveControls.setState({ freeze: false });
  void openRecording().then((wasOpened) => {
    stopped?.close();
    if (!wasOpened) return;
    const show = { label: 'Show it', run: () => goTo('edit'), forDocument: true };
    notify('info', 'What was recorded in Live is kept, and is open in Edit.', show);
  });
}

export function changeControls(change: Partial<LiveControls>): void {
  useLiveControls.setState(change);
  graph?.send(change);
}

export function setMonitoring(isMonitoring: boolean): void {
  useLive.setState({ isMonitoring });
  graph?.setMonitoring(isMonitoring);
}

/** Starts recording the processed signal, or stops and shows the recording in Edit. */
export async function toggleRecording(): Promise<void> {
  if (recorder) {
    if (await openRecording()) goTo('edit');
    return;
  }
  if (!graph?.output) return;
  useLive.setState({ recordedSeconds: 0 });
  const own = startRecorder(graph.output, ({ seconds }) => {
    if (recorder !== own) return;
    useLive.setState({ recordedSeconds: seconds });
    if (seconds < MOST_RECORDED_SECONDS) return;
    notify('warning', 'The recording reached its limit. What was recorded is kept.');
    void toggleRecording();
  });
  recorder = own;
  // Finishing a recorder that did not start reports why.
  await own.catch(openRecording);
}

/** Ends the recording, if there is one, and makes it the document. */
async function openRecording(): Promise<boolean> {
  const ended = recorder;
  if (!ended) return false;
  recorder = null;
  useLive.setState({ recordedSeconds: null });
  try {
    const sound = await (await ended).finish();
    await openSound(RECORDING_NAME, async () => ({ sound, warnings: [] }));
    return true;
  } catch (thrown) {
    notify('error', messageOf(thrown));
    return false;
  }
}

/** Makes the loop follow the open sound for as long as Live is shown. Returns how to leave. */
export function enterLive(): () => void {
  const unsubscribe = useDocument.subscribe(({ document, name }, before) => {
    const isNewSound = document?.source !== before.document?.source && name !== RECORDING_NAME;
    if (isNewSound && !recorder && useLive.getState().source === 'loop') void startLive('loop');
  });
  return () => {
    unsubscribe();
    stopLive();
  };
}
