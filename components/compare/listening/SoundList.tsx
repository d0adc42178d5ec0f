import { AudioLines, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { addSound, addSoundFiles, useDraft } from '../../../app/compare/listening/draft.ts';
import { LONGEST_SECONDS, type TestSound } from '../../../app/compare/listening/test-sounds.ts';
import { RECORDINGS, SIGNALS, type Sample } from '../../../app/samples.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { FilesButton } from '../../controls/FilesButton.tsx';
import { Menu, type MenuItem } from '../../controls/Menu.tsx';
import { useDroppedFiles } from '../../shell/use-dropped-files.ts';
import shared from './BlindTests.module.css';
import styles from './PrepareForm.module.css';
import { useOpenSound } from './use-open-sound.ts';

function itemOf(sample: Sample): MenuItem {
  return { label: sample.name, onSelect: () => void addSound(sample) };
}

function describe({ document: { source, edits }, span }: TestSound): string {
  const [from, to] = [span.start, span.end].map((at) => (at / source.sampleRate).toFixed(1));
  const edited = edits.length > 0 ? ' · the variants have your edits, the original has none' : '';
  return `${from} to ${to} s · ${source.sampleRate / 1000} kHz${edited}`;
}

/** The sounds of the test that is being prepared. */
export function SoundList(): ReactNode {
  const { sounds, withOpenSound } = useDraft();
  const openSound = useOpenSound();
  useDroppedFiles('Drop sounds to add them, or a test to take it', addSoundFiles);
  return (
    <div className={styles.list}>
      {openSound && (
        <div className={shared.row}>
          <Checkbox
            label={`The open sound, ${openSound.name}`}
            help="Its loop region, if it has one."
            checked={withOpenSound}
            onChange={(checked) => useDraft.setState({ withOpenSound: checked })}
          />
          <span className={shared.note}>{describe(openSound)}</span>
        </div>
      )}
      {sounds.map((sound, index) => (
        <div key={index} className={shared.row}>
          <bdi>{sound.name}</bdi>
          <span className={shared.note}>{describe(sound)}</span>
          <Button
            variant="quiet"
            icon={X}
            aria-label={`Remove ${sound.name}`}
            help="Leave this sound out of the test."
            onClick={() => useDraft.setState({ sounds: sounds.filter((each) => each !== sound) })}
          />
        </div>
      ))}
      <div className={shared.row}>
        <Menu
          trigger={
            <Button icon={AudioLines} help="Add a recording or a test signal.">
              Add sample
            </Button>
          }
          groups={[
            { label: 'Recordings', items: RECORDINGS.map(itemOf) },
            { label: 'Test signals', items: SIGNALS.map(itemOf) },
          ]}
        />
        <FilesButton
          help="Choose sound files, or drop them on this page."
          inputLabel="Sounds for the test"
          onFiles={(files) => void addSoundFiles(files)}
        >
          Add files
        </FilesButton>
        <span className={shared.note}>Each is kept to {LONGEST_SECONDS} s.</span>
      </div>
    </div>
  );
}
