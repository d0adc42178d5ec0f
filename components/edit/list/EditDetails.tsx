import { ScanSearch, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Extent } from '../../../app/pictures/edit-extent.ts';
import { adjust, endAdjustment, replaceEdit } from '../../../app/stores/document.ts';
import { chooseEdit } from '../../../app/stores/edit-list.ts';
import { isSpectral, isTimeline, kindOf, type Edit } from '../../../document/edits/edit.ts';
import { describeTransform } from '../../../dsp/transform/describe.ts';
import { ChannelSelect } from '../../controls/ChannelSelect.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { CurveSelect } from '../CurveSelect.tsx';
import { zoomTo } from './bring-into-view.ts';
import { describeExtent } from './describe-extent.ts';
import { kindName } from './edit-name.ts';
import styles from './EditsSection.module.css';
import { NameField } from './NameField.tsx';

interface EditDetailsProps {
  edit: Edit;
  extent: Extent;
  channelCount: number;
  /** Only in Repair does an edit have a transform of its own. */
  showsTransform: boolean;
}

/** A number without a unit that runs up to 1 is a share, and reads as the tools show it. */
function formatValue(value: number, unit: string, max: number): string {
  if (unit === '' && max === 1) return `${Math.round(100 * value)}%`;
  return `${Number(value.toPrecision(5))} ${unit}`.replace('-', '−').replace(/ (?=[%°×]|$)/, '');
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** The controls of one edit, made from what its kind says of it. */
export function EditDetails(props: EditDetailsProps): ReactNode {
  const { edit, extent, channelCount, showsTransform } = props;
  const { parameters } = kindOf(edit);
  const warp = isSpectral(edit) && kindOf(edit).warp;
  // All channels share one time axis, so none can be cut, stretched or shifted alone.
  const takesChannel = channelCount > 1 && !warp && !isTimeline(edit);
  return (
    <div ref={reveal} className={styles.details} role="group" aria-label="Chosen edit">
      <div className={styles.heading}>
        <h3>
          {kindName(edit)} <small>{describeExtent(extent)}</small>
        </h3>
        <IconButton
          icon={ScanSearch}
          label="Zoom to the edit"
          help="Fills the view with it. The key 0 shows all again."
          onClick={() => zoomTo(extent)}
        />
        <IconButton
          icon={X}
          label="Close the edit"
          help="Puts these controls away. Your changes stay."
          onClick={() => chooseEdit(null)}
        />
      </div>
      <NameField edit={edit} />
      {parameters.map(({ key, unit, ...slider }) => (
        <Slider
          key={key}
          {...slider}
          value={Number(edit[key])}
          format={(value) => formatValue(value, unit, slider.max)}
          onChange={(value) => adjust(() => replaceEdit(edit, { ...edit, [key]: value }))}
          onRelease={endAdjustment}
        />
      ))}
      {edit.kind === 'fade' && (
        <CurveSelect
          value={edit.curve}
          onChange={(curve) => replaceEdit(edit, { ...edit, curve })}
        />
      )}
      {takesChannel && (
        <ChannelSelect
          label="Applies to"
          help="The channel that this edit changes."
          count={channelCount}
          value={edit.channel}
          onChange={(channel) => replaceEdit(edit, { ...edit, channel })}
        />
      )}
      {showsTransform && edit.transform && (
        <p className={styles.empty}>Made with {describeTransform(edit.transform).join(' · ')}</p>
      )}
    </div>
  );
}
