import { AudioLines, FolderPlus } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import {
  addConditionFiles,
  addFolder,
  addSample,
  addSoundFiles,
  useDraft,
} from '../../../../app/compare/listening/draft.ts';
import { chosenFolder } from '../../../../app/compare/listening/folder-files.ts';
import { RECORDINGS, SIGNALS, type Sample } from '../../../../app/samples.ts';
import { Button } from '../../../controls/Button.tsx';
import { Checkbox } from '../../../controls/Checkbox.tsx';
import { FilesButton } from '../../../controls/FilesButton.tsx';
import { Menu, type MenuItem } from '../../../controls/Menu.tsx';
import shared from '../BlindTests.module.css';
import { useOpenSound } from '../use-open-sound.ts';
import styles from './PrepareForm.module.css';
import { SoundGrid } from './SoundGrid.tsx';
import type { Design } from './use-design.ts';
import { useDroppedSounds } from './use-dropped-sounds.ts';

function itemOf(sample: Sample): MenuItem {
  return { label: sample.name, onSelect: () => void addSample(sample) };
}

/** The sounds of the test that is being prepared. */
export function SoundList({ design }: { design: Design }): ReactNode {
  const openSound = useOpenSound();
  const folderInput = useRef<HTMLInputElement>(null);
  useDroppedSounds();
  return (
    <div className={styles.list}>
      <div className={shared.row}>
        <Button
          icon={FolderPlus}
          help="A folder with a subfolder for each condition, one of them named reference; or the folder of one condition. Files match by name."
          onClick={() => folderInput.current?.click()}
        >
          Add folder
        </Button>
        <input
          ref={folderInput}
          type="file"
          hidden
          aria-label="Folder for the test"
          {...{ webkitdirectory: '' }}
          onChange={({ target }) => {
            void addFolder(chosenFolder(target.files ?? []));
            target.value = '';
          }}
        />
        <FilesButton
          help="Choose the original sounds, or drop them on this page."
          inputLabel="Sounds for the test"
          onFiles={(files) => void addSoundFiles(files)}
        >
          Add references
        </FilesButton>
        <FilesButton
          help="Choose what a codec or a vocoder made of them. Files match by name: take1.mp3 and take1_opus.wav both go with take1."
          inputLabel="Files of a condition"
          onFiles={(files) => void addConditionFiles(files, openSound?.name)}
        >
          Add condition
        </FilesButton>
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
      </div>
      {openSound && (
        <div className={shared.row}>
          <Checkbox
            label={`The open sound, ${openSound.name}`}
            help="Its loop region, if it has one."
            checked={Boolean(design.openFile)}
            onChange={(checked) => useDraft.setState({ withOpenSound: checked })}
          />
          {openSound.document.edits.length > 0 && (
            <span className={shared.note}>
              The variants have your edits, and the original has none.
            </span>
          )}
        </div>
      )}
      <SoundGrid design={design} />
    </div>
  );
}
