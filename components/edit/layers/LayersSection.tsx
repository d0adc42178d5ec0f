import { Download, Headphones, Trash2, VolumeX } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { addEmptyLayer, exportLayer, movePartToLayer } from '../../../app/edit/layers/layers.ts';
import { moveSelectionToLayer } from '../../../app/edit/layers/layers.ts';
import { selectedBounds, useSelection } from '../../../app/edit/selection/selection.ts';
import { chosenAmong, useChosenLayer } from '../../../app/stores/chosen-layer.ts';
import { adjust, endAdjustment, replaceEdit } from '../../../app/stores/document.ts';
import {
  isLayer,
  layer as kind,
  RECORDING,
  type LayerEdit,
} from '../../../document/edits/layer.ts';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import { Section } from '../../controls/Section.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { useActions } from '../../controls/use-actions.ts';
import { useEdits } from '../use-edits.ts';
import styles from './Layers.module.css';

const WAYS = [
  {
    short: 'Selection',
    label: 'Move the selection to a layer',
    help: 'Takes the selected sound out, and puts it on a layer of its own.',
    menu: 'selection',
    fits: () => selectedBounds() !== null,
    run: moveSelectionToLayer,
  },
  {
    short: 'Empty',
    label: 'Add an empty layer',
    help: 'A layer to draw on, which leaves the recording alone.',
    run: addEmptyLayer,
  },
  {
    short: 'Tonal',
    label: 'Move the tonal part to a layer',
    help: 'Puts the held notes on a layer of their own.',
    run: () => movePartToLayer('tonal'),
  },
  {
    short: 'Percussive',
    label: 'Move the percussive part to a layer',
    help: 'Puts the attacks and clicks on a layer of their own.',
    run: () => movePartToLayer('percussive'),
  },
] as const;

export const LayersSection = memo(function LayersSection(): ReactNode {
  const edits = useEdits(['layer']);
  const hasSelection = useSelection((state) => state.drawn !== null);
  const layers = edits.filter(isLayer).filter(({ enabled }) => enabled);
  const chosen = chosenAmong(edits, useChosenLayer());
  useActions(WAYS);
  const name = layers.find(({ key }) => key === chosen)?.name ?? 'Recording';
  return (
    <Section
      title="Layers"
      finds="Split the sound, draw apart from it"
      summary={layers.length > 1 ? `Editing ${name}` : 'None'}
    >
      {layers.map((layer) => (
        <LayerRow key={layer.key} layer={layer} isChosen={layer.key === chosen} />
      ))}
      <div className={styles.ways} role="group" aria-label="New layer">
        {WAYS.map((way) => (
          <Button
            key={way.short}
            help={way.help}
            disabled={'fits' in way && !hasSelection}
            onClick={way.run}
          >
            + {way.short}
          </Button>
        ))}
      </div>
    </Section>
  );
});

function LayerRow({ layer, isChosen }: { layer: LayerEdit; isChosen: boolean }): ReactNode {
  const { name = 'Layer', muted, soloed, gainDb } = layer;
  const change = (fields: Partial<LayerEdit>): boolean =>
    replaceEdit(layer, { ...layer, ...fields });
  const { label, help, min, max, step } = kind.parameters[0];
  return (
    <div className={styles.layer} role="group" aria-label={`Layer ${name}`}>
      <label title="New edits go on this layer.">
        <input
          type="radio"
          name="layer"
          checked={isChosen}
          onChange={() => useChosenLayer.setState(layer.key, true)}
        />
        <bdi>{name}</bdi>
      </label>
      <IconButton
        icon={VolumeX}
        label="Mute layer"
        help="Leaves it out of the mix."
        pressed={muted}
        onClick={() => change({ muted: !muted })}
      />
      <IconButton
        icon={Headphones}
        label="Solo layer"
        help="Leaves the other layers out."
        pressed={soloed}
        onClick={() => change({ soloed: !soloed })}
      />
      <IconButton
        icon={Download}
        label="Export layer"
        help="Saves it alone as a WAV file."
        onClick={() => exportLayer(layer)}
      />
      <IconButton
        icon={Trash2}
        label="Remove layer"
        help="What was moved here goes back, and what was drawn here is no longer heard."
        disabled={layer.key === RECORDING}
        onClick={() => replaceEdit(layer, null)}
      />
      <Slider
        {...{ label, help, min, max, step }}
        value={gainDb}
        format={(value) => `${value} dB`.replace('-', '−')}
        onChange={(value) => adjust(() => change({ gainDb: value }))}
        onRelease={endAdjustment}
      />
    </div>
  );
}
