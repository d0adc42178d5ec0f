import { Ear } from 'lucide-react';
import { Fragment, memo, type ReactNode } from 'react';
import { hearRepair } from '../../../app/edit/problems/hear.ts';
import { addRepair, editFor, REPAIRS, type Repair } from '../../../app/edit/problems/repairs.ts';
import { useSelection } from '../../../app/edit/selection/selection.ts';
import { adjust, endAdjustment, replaceEdit } from '../../../app/stores/document.ts';
import { kindOf, type Edit } from '../../../document/edits/edit.ts';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Section } from '../../controls/Section.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { useActions } from '../../controls/use-actions.ts';
import { useEdits } from '../use-edits.ts';
import styles from './Problems.module.css';

const ROWS = Object.entries<Repair>(REPAIRS).map(([kind, repair]) => ({
  kind,
  repair,
  action: {
    label: kindOf(repair.edit(null, null)).label,
    help: repair.help,
    menu: 'selection' as const,
    takesTime: true,
    run: () => addRepair(editFor(repair)),
  },
}));

/** A button for each repair, and the main control of the newest one of each kind. */
export const RepairsSection = memo(function RepairsSection(): ReactNode {
  useActions(ROWS.map(({ action }) => action));
  const edits = useEdits(Object.keys(REPAIRS));
  const hasSelection = useSelection((state) => state.drawn !== null);
  return (
    <Section title="Repairs" summary="Clicks, clipping, hum, noise">
      <p className={styles.note}>
        These act on {hasSelection ? 'the selected time' : 'the whole sound'}.
      </p>
      {ROWS.map(({ kind, repair, action }) => {
        const newest = edits.findLast((edit) => edit.kind === kind && edit.enabled);
        return (
          <Fragment key={kind}>
            <div className={styles.head}>
              <Button help={action.help} onClick={action.run}>
                {action.label}
              </Button>
              <IconButton
                icon={Ear}
                label={`Hear what ${action.label} removes`}
                help="Plays only what it takes out, or would, from the playhead on."
                onClick={() => void hearRepair(madeOrNew(editFor(repair), newest), 'removed')}
              />
            </div>
            {newest && <MainControl edit={newest} />}
          </Fragment>
        );
      })}
    </Section>
  );
});

/** The repair that was made of this very time, with its setting, or else the one that would be. */
function madeOrNew(wanted: Edit, newest?: Edit): Edit {
  const scope = (edit: Edit): string => JSON.stringify([edit.channel, 'span' in edit && edit.span]);
  return newest && scope(newest) === scope(wanted) ? newest : wanted;
}

function MainControl({ edit }: { edit: Edit }): ReactNode {
  const [{ key, unit, ...field }] = kindOf(edit).parameters;
  return (
    <Slider
      {...field}
      value={Number(edit[key])}
      format={(value) => `${value} ${unit}`.replace('-', '−').replace(' %', '%')}
      onChange={(value) => adjust(() => replaceEdit(edit, { ...edit, [key]: value }))}
      onRelease={endAdjustment}
    />
  );
}
