import type { ReactNode } from 'react';
import {
  chooseOwnFile,
  OWN_FILE,
  SAMPLES,
  SOUND_IN_EDIT,
  useOwnFile,
} from '../../../app/learn/lesson-sounds.ts';
import { Select } from '../../controls/Select.tsx';
import { FileButton } from './FileButton.tsx';
import { Cluster } from './LessonLayout.tsx';
import type { LessonSound } from './use-lesson-sound.ts';

const OPTIONS = [
  ...SAMPLES.map(({ name, detail }) => ({ value: name, label: name, help: detail })),
  { value: SOUND_IN_EDIT, label: SOUND_IN_EDIT, help: 'Its first seconds, without edits' },
];

export function SoundChoice(props: { source: LessonSound; label?: string }): ReactNode {
  const { source, label = 'Sound' } = props;
  const file = useOwnFile(({ file }) => file);
  return (
    <Cluster>
      <Select
        label={label}
        help="A recording, a test signal, the sound that is open in Edit, or a file of your own."
        value={source.value}
        options={
          file ? [...OPTIONS, { value: OWN_FILE, label: OWN_FILE, help: file.name }] : OPTIONS
        }
        onChange={source.onChange}
      />
      <FileButton
        label="Use your own sound"
        inputLabel="File for the lesson"
        help="Runs the lesson on the first seconds of a file. The document in Edit stays as it is."
        onFile={async (chosen) => (await chooseOwnFile(chosen)) && source.onChange(OWN_FILE)}
      />
    </Cluster>
  );
}
