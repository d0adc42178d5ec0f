import {
  Bandage,
  CircleStop,
  ClipboardPaste,
  Copy,
  Feather,
  Move,
  Play,
  Ruler,
  Scissors,
  Square,
  SquareCheck,
  Trash2,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import {
  denoiseFromSelection,
  eraseSelection,
  healSelection,
} from '../../../app/edit/selection/apply.ts';
import { copySelection, cutSelection, paste } from '../../../app/edit/selection/clipboard.ts';
import { toggleSelectionPlay, useSelectionPlaying } from '../../../app/edit/selection/play.ts';
import { deselect, useSelection } from '../../../app/edit/selection/selection.ts';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { useShortcut } from '../../controls/use-shortcut.ts';
import styles from './SelectionBar.module.css';
import { BoundsForm, GainForm, RefineFields, ShiftForm } from './SelectionForms.tsx';

/** What shapes the selection, and all that can be done with it. */
export function SelectionActions(): ReactNode {
  const selected = useSelection(({ drawn }) => drawn !== null);
  const withHarmonics = useSelection((state) => state.withHarmonics);
  const playing = useSelectionPlaying();
  useShortcut('shift+space', 'Play only the selection', toggleSelectionPlay);
  return (
    <div className={styles.bar} role="group" aria-label="Selection">
      <Popover
        label="Selection bounds"
        align="start"
        trigger={
          <Button variant="quiet" icon={Ruler} help="Selects a time and a band by numbers.">
            <span className={styles.word}>Bounds</span>
          </Button>
        }
      >
        <BoundsForm />
      </Popover>
      <Button
        variant="quiet"
        icon={withHarmonics ? SquareCheck : Square}
        help="Also selects the whole multiples of the selected frequencies."
        pressed={withHarmonics}
        onClick={() => useSelection.setState({ withHarmonics: !withHarmonics })}
      >
        With harmonics
      </Button>
      <Popover
        label="Feather and harmonics"
        align="center"
        trigger={
          <IconButton
            icon={Feather}
            label="Feather and harmonics"
            help="Sets how softly the selection ends, and how many harmonics it takes."
          />
        }
      >
        <RefineFields />
      </Popover>
      {selected && (
        <>
          <span className={styles.divider} />
          <IconButton
            icon={playing ? CircleStop : Play}
            label={playing ? 'Stop selection' : 'Play selection'}
            help="Plays only the selected time and band."
            shortcut="shift+space"
            onClick={toggleSelectionPlay}
          />
          <Button
            variant="quiet"
            icon={Bandage}
            aria-label="Heal selection"
            help="Fills the selection in from its surroundings."
            onClick={healSelection}
          >
            <span className={styles.word}>Heal</span>
          </Button>
          <Button
            variant="quiet"
            aria-label="Denoise from selection"
            help="Takes the selection as a sample of the noise, and lowers that noise in the whole sound."
            onClick={denoiseFromSelection}
          >
            Denoise
          </Button>
          <Popover
            label="Gain of the selection"
            align="center"
            trigger={
              <Button
                variant="quiet"
                aria-label="Gain on selection"
                help="Makes the selection louder or quieter."
              >
                Gain
              </Button>
            }
          >
            <GainForm />
          </Popover>
          <IconButton
            icon={Trash2}
            label="Erase selection"
            help="Silences the selection."
            shortcut="delete"
            onClick={eraseSelection}
          />
          <span className={styles.divider} />
          <Popover
            label="Move or copy"
            trigger={
              <IconButton
                icon={Move}
                label="Move or copy by numbers"
                help="Shifts the selected sound in time and frequency."
              />
            }
          >
            <ShiftForm />
          </Popover>
          <IconButton
            icon={Copy}
            label="Copy selection"
            help="Copies the selected sound, to be pasted at another time."
            shortcut="mod+c"
            onClick={copySelection}
          />
          <IconButton
            icon={Scissors}
            label="Cut selection"
            help="Takes the selection away, to be pasted elsewhere."
            shortcut="mod+x"
            onClick={cutSelection}
          />
          <IconButton
            icon={ClipboardPaste}
            label="Paste"
            help="Pastes at the playhead. By key, it pastes at the pointer if that is over a picture."
            shortcut="mod+v"
            onClick={paste}
          />
          <span className={styles.divider} />
          <IconButton
            icon={X}
            label="Deselect"
            help="Drops the selection and leaves the sound as it is."
            shortcut="escape"
            onClick={deselect}
          />
        </>
      )}
    </div>
  );
}
