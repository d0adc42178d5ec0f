import { InputError, messageOf } from '../../dsp/input-error.ts';

const CAUSES: Record<string, string> = {
  NotAllowedError:
    'The microphone was refused. Allow it in the site settings beside the address bar, then try again.',
  NotFoundError: 'No microphone was found. Plug one in, then try again.',
  NotReadableError: 'The microphone is busy. Close the program that is using it, then try again.',
};

export interface Microphone {
  node: AudioNode;
  release(): void;
}

/** The microphone as it is, without the processing meant for calls. Throws an `InputError`. */
export async function openMicrophone(
  context: AudioContext,
  onUnplugged: () => void,
): Promise<Microphone> {
  if (!navigator.mediaDevices) {
    throw new InputError('The microphone needs a page that comes from HTTPS or localhost.');
  }
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch((thrown: Error) => {
    throw new InputError(
      CAUSES[thrown.name] ?? `The microphone did not start: ${messageOf(thrown)}.`,
    );
  });
  const tracks = stream.getTracks();
  for (const track of tracks) track.addEventListener('ended', onUnplugged);
  return {
    node: context.createMediaStreamSource(stream),
    release: () => tracks.forEach((track) => track.stop()),
  };
}
