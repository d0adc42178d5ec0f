import { useEffect, useState, type ReactNode } from 'react';
import { loadLessonSound, OWN_SOUND, SAMPLES } from '../../../app/learn/lesson-sounds.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { notify } from '../../../app/stores/notices.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { Select } from '../../controls/Select.tsx';

interface LessonSound {
  /** A sample's name, or `OWN_SOUND`. */
  value: string;
  name: string;
  /** One channel, cut to the lesson's length. Null until the first has loaded. */
  sound: Sound | null;
  choose(value: string): void;
}

/** The sound that a lesson works on, at first the sample of the given name. */
export function useLessonSound(first: string, mostSeconds = 3): LessonSound {
  const [value, choose] = useState(first);
  const [loaded, setLoaded] = useState<{ value: string; name: string; sound: Sound } | null>(null);
  const own = useDocument(({ document }) => (value === OWN_SOUND ? document?.source : undefined));
  useEffect(() => {
    let isWanted = true;
    loadLessonSound(value, mostSeconds).then(
      (named) => isWanted && setLoaded({ value, ...named }),
      (thrown) => isWanted && notify('error', `Could not load “${value}”. ${messageOf(thrown)}`),
    );
    return () => void (isWanted = false);
  }, [value, own, mostSeconds]);
  return { value, choose, name: loaded?.name ?? first, sound: loaded?.sound ?? null };
}

export function SoundChoice(props: { choice: LessonSound; label?: string }): ReactNode {
  const { choice, label = 'Sound' } = props;
  const hasDocument = useDocument(({ document }) => document !== null);
  const options = SAMPLES.map(({ name, detail }) => ({ value: name, label: name, help: detail }));
  const own = { value: OWN_SOUND, label: OWN_SOUND, help: 'Its first seconds, without edits' };
  return (
    <Select
      label={label}
      help="A recording, a test signal, or the sound that is open in Edit."
      value={choice.value}
      options={hasDocument ? [...options, own] : options}
      onChange={choice.choose}
    />
  );
}
