import { useEffect, useMemo, useState } from 'react';
import {
  loadSample,
  OWN_FILE,
  SAMPLES,
  SOUND_IN_EDIT,
  useOwnFile,
  type NamedSound,
} from '../../../app/learn/lesson-sounds.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { notify } from '../../../app/stores/notices.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { openingOf } from '../../../experiments/lessons/opening.ts';

export interface LessonSound {
  /** A sample's name, `SOUND_IN_EDIT` or `OWN_FILE`. */
  value: string;
  onChange(value: string): void;
  name: string;
  /** One channel, cut to the lesson's length. Null while it loads. */
  sound: Sound | null;
}

/** The sound that a setting names. `first` stands in for one that is not on this device. */
export function useLessonSound(
  { value: asked, onChange }: Pick<LessonSound, 'value' | 'onChange'>,
  first: string,
  seconds: number,
): LessonSound {
  const file = useOwnFile(({ file }) => file);
  const documentName = useDocument(({ name }) => name);
  const inEdit = useDocument(({ document }) => document?.source);
  const isThere =
    asked === OWN_FILE
      ? file !== null
      : asked === SOUND_IN_EDIT || SAMPLES.some(({ name }) => name === asked);
  const value = isThere ? asked : first;
  useEffect(() => {
    if (isThere) return;
    notify('warning', `The sound that this link names is not here, so “${first}” stands in.`);
  }, [isThere, first]);

  const [sample, setSample] = useState<NamedSound | null>(null);
  useEffect(() => {
    if (value === OWN_FILE || value === SOUND_IN_EDIT) return;
    let isWanted = true;
    loadSample(value).then(
      (sound) => isWanted && setSample({ name: value, sound }),
      (thrown) => isWanted && notify('error', `Could not load “${value}”. ${messageOf(thrown)}`),
    );
    return () => void (isWanted = false);
  }, [value]);

  const own = {
    [OWN_FILE]: { name: `${file?.name} (excerpt)`, sound: file?.sound },
    [SOUND_IN_EDIT]: { name: `${documentName} (excerpt)`, sound: inEdit },
  }[value];
  const whole = own ? own.sound : sample?.name === value && sample.sound;
  const sound = useMemo(() => (whole ? openingOf(whole, seconds) : null), [whole, seconds]);
  return { value, onChange, name: own?.name ?? value, sound };
}
