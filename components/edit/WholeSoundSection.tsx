import { X } from 'lucide-react';
import { memo, useRef, type ReactNode } from 'react';
import { addEdit, replaceEdit } from '../../app/stores/document.ts';
import { latestEdit, mixFile, putEdit } from '../../app/edit/whole-sound.ts';
import type { EditParameter } from '../../document/edits/kind.ts';
import { copyMixEdit, mix, type MixEdit } from '../../document/edits/mix.ts';
import { pitch, pitchEdit } from '../../document/edits/pitch.ts';
import { separationEdit } from '../../document/edits/harmonic-percussive.ts';
import { stretch, stretchEdit } from '../../document/edits/stretch.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Section } from '../controls/Section.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { useActions } from '../controls/use-actions.ts';
import { useEdits } from './use-edits.ts';
import styles from './WholeSoundSection.module.css';

const SUMS = [
  {
    value: 'magnitudes',
    label: 'Magnitudes',
    help: 'Adds the two spectrograms and rebuilds the phase, so that nothing cancels.',
  },
  {
    value: 'plain',
    label: 'Plain sum',
    help: 'Adds the waveforms, as a mixer does. A short delay cuts a comb of notches.',
  },
] as const;

const SEPARATIONS = [
  { part: 'tonal', help: 'Keeps held notes, and takes out attacks and clicks.' },
  { part: 'percussive', help: 'Keeps attacks and clicks, and takes out held notes.' },
] as const;

export const WholeSoundSection = memo(function WholeSoundSection(): ReactNode {
  const edits = useEdits(['stretch', 'pitch', 'mix', 'split']);
  const stretched = latestEdit(edits, 'stretch');
  const shifted = latestEdit(edits, 'pitch');
  const mixed = latestEdit(edits, 'mix');
  const split = latestEdit(edits, 'split');
  const summary = [
    stretched && `${stretched.ratio}×`,
    shifted && `${shifted.semitones > 0 ? '+' : '−'}${Math.abs(shifted.semitones)} st`,
    mixed && 'mixed',
    split && 'split',
  ].filter(Boolean);
  const kept = split && (split.tonalDb > split.percussiveDb ? 'tonal' : 'percussive');
  const separations = SEPARATIONS.map(({ part, help }) => ({
    part,
    help,
    label: `Keep ${part}`,
    run: () => putEdit(split, kept === part ? null : separationEdit(part)),
  }));
  useActions(separations);

  return (
    <Section
      title="Whole sound"
      finds="Stretch the time, shift the pitch, mix"
      summary={summary.join(' · ') || 'Stretch, pitch, mix'}
    >
      <ParameterField
        parameter={stretch.parameters[0]}
        value={stretched?.ratio ?? 1}
        onChange={(ratio) => putEdit(stretched, ratio === 1 ? null : stretchEdit(ratio))}
      />
      <ParameterField
        parameter={pitch.parameters[0]}
        value={shifted?.semitones ?? 0}
        onChange={(semitones) => putEdit(shifted, semitones === 0 ? null : pitchEdit(semitones))}
      />
      <div className={styles.row}>
        {separations.map(({ part, label, help, run }) => (
          <Button key={part} help={help} pressed={kept === part} onClick={run}>
            {label}
          </Button>
        ))}
      </div>
      <MixButtons />
      {mixed && <MixFields edit={mixed} />}
    </Section>
  );
});

interface ParameterFieldProps<E> {
  parameter: EditParameter<E>;
  value: number;
  onChange(value: number): void;
}

function ParameterField<E>({ parameter, ...state }: ParameterFieldProps<E>): ReactNode {
  const { key, ...field } = parameter;
  return <NumberField key={key} {...field} {...state} />;
}

function MixButtons(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useActions([
    {
      label: 'Mix a file…',
      help: 'Adds a second audio file to the sound.',
      run: () => input.current?.click(),
    },
    {
      label: 'Mix a copy',
      help: 'Adds a delayed copy of the sound to itself.',
      run: () => addEdit(copyMixEdit(1)),
    },
  ]);
  return (
    <div className={styles.row}>
      <Button help="Adds a second audio file to the sound." onClick={() => input.current?.click()}>
        Mix a file…
      </Button>
      <Button
        help="Adds a delayed copy of the sound to itself."
        onClick={() => addEdit(copyMixEdit(1))}
      >
        Mix a copy
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="File to mix in"
        accept="audio/*,.wav,.flac,.mp3,.ogg,.opus,.m4a,.webm"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void mixFile(file);
          target.value = ''; // Otherwise choosing the same file again raises no event.
        }}
      />
    </div>
  );
}

function MixFields({ edit }: { edit: MixEdit }): ReactNode {
  return (
    <>
      <p className={styles.heading}>
        <span>
          Mixed with <bdi>{edit.file?.attachment ?? 'a delayed copy'}</bdi>
        </span>
        <IconButton
          icon={X}
          label="Remove mix"
          help="Takes the second sound out again."
          onClick={() => replaceEdit(edit, null)}
        />
      </p>
      <Segmented
        label="Mix by"
        value={edit.sum}
        options={SUMS}
        onChange={(sum) => replaceEdit(edit, { ...edit, sum })}
      />
      {mix.parameters.map((parameter) => (
        <ParameterField
          key={parameter.key}
          parameter={parameter}
          value={Number(edit[parameter.key])}
          onChange={(value) => replaceEdit(edit, { ...edit, [parameter.key]: value })}
        />
      ))}
    </>
  );
}
