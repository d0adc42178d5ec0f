import {
  Bandage,
  CircleStop,
  ClipboardPaste,
  Copy,
  Ellipsis,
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
import type { ReactElement, ReactNode } from 'react';
import { SELECTION_ACTIONS as ACTIONS } from '../../../app/edit/selection/actions.ts';
import { useSelectionPlaying } from '../../../app/edit/selection/play.ts';
import { useSelection } from '../../../app/edit/selection/selection.ts';
import { ActionButton } from '../../controls/ActionButton.tsx';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Menu } from '../../controls/Menu.tsx';
import { Popover } from '../../controls/Popover.tsx';
import { selectionGroups } from '../PictureMenu.tsx';
import { useOpenForm, type FormName } from './open-form.ts';
import styles from './SelectionBar.module.css';
import { BoundsForm, GainForm, RefineFields, ShiftForm } from './SelectionForms.tsx';

/** What shapes the selection, and what is most often done with it. Its menu has the rest. */
export function SelectionActions(): ReactNode {
  const selected = useSelection(({ drawn }) => drawn !== null);
  const withHarmonics = useSelection((state) => state.withHarmonics);
  const playing = useSelectionPlaying();
  return (
    <div className={styles.bar} role="group" aria-label="Selection">
      <FormPopover name="bounds" label="Selection bounds" form={<BoundsForm />}>
        <Button variant="quiet" icon={Ruler} help="Selects a time and a band by numbers.">
          <span className={styles.word}>Bounds</span>
        </Button>
      </FormPopover>
      <Button
        className={styles.notOnPhone}
        variant="quiet"
        icon={withHarmonics ? SquareCheck : Square}
        help={ACTIONS.harmonics.help}
        pressed={withHarmonics}
        onClick={ACTIONS.harmonics.run}
      >
        With harmonics
      </Button>
      <FormPopover name="feather" label="Feather and harmonics" form={<RefineFields />}>
        <IconButton
          icon={Feather}
          label="Feather and harmonics"
          help="Sets how softly the selection ends, and how many harmonics it takes."
        />
      </FormPopover>
      {selected && (
        <>
          <span className={styles.divider} />
          <ActionButton
            variant="quiet"
            action={playing ? { ...ACTIONS.play, label: 'Stop selection' } : ACTIONS.play}
            icon={playing ? CircleStop : Play}
          />
          <ActionButton variant="quiet" action={ACTIONS.heal} icon={Bandage}>
            Heal
          </ActionButton>
          <ActionButton variant="quiet" action={ACTIONS.denoise} className={styles.notOnPhone}>
            Denoise
          </ActionButton>
          <FormPopover name="gain" label="Gain of the selection" form={<GainForm />}>
            <Button
              className={styles.notOnPhone}
              variant="quiet"
              aria-label="Gain on selection"
              help="Makes the selection louder or quieter."
            >
              Gain
            </Button>
          </FormPopover>
          <ActionButton variant="quiet" action={ACTIONS.erase} icon={Trash2} />
          <span className={styles.whereWide}>
            <span className={styles.divider} />
            <FormPopover name="shift" label="Move or copy" form={<ShiftForm />}>
              <IconButton
                icon={Move}
                label="Move or copy by numbers"
                help="Shifts the selected sound in time and frequency."
              />
            </FormPopover>
            <ActionButton variant="quiet" action={ACTIONS.copy} icon={Copy} />
            <ActionButton variant="quiet" action={ACTIONS.cut} icon={Scissors} />
            <ActionButton variant="quiet" action={ACTIONS.paste} icon={ClipboardPaste} />
          </span>
          <Menu
            trigger={
              <IconButton
                icon={Ellipsis}
                label="More for the selection"
                help="All that can be done with it. A right click on the picture shows the same."
              />
            }
            groups={selectionGroups}
          />
          <ActionButton variant="quiet" action={ACTIONS.deselect} icon={X} />
        </>
      )}
    </div>
  );
}

interface FormPopoverProps {
  name: FormName;
  label: string;
  form: ReactNode;
  /** Its button. */
  children: ReactElement;
}

function FormPopover({ name, label, form, children }: FormPopoverProps): ReactNode {
  const open = useOpenForm((form) => form === name);
  const onOpenChange = (opens: boolean): void =>
    useOpenForm.setState((shown) => (opens ? name : shown === name ? null : shown), true);
  return (
    <Popover {...{ label, open, onOpenChange }} align="start" trigger={children}>
      {form}
    </Popover>
  );
}
