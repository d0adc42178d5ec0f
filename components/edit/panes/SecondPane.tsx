import type { ReactNode } from 'react';
import { whyLayerIsEmpty } from '../../../app/pictures/empty-layer.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { useSecondLayer, type SecondLayer } from '../../../app/stores/second-layer.ts';
import { Select } from '../../controls/Select.tsx';
import { SECOND_PANES } from './pane-kinds.ts';
import { Pane } from './Pane.tsx';
import styles from './SecondPane.module.css';

const CHOICES = Object.entries(SECOND_PANES).map(([layer, { name, help }]) => ({
  value: layer as SecondLayer,
  label: name,
  help,
}));

/** The pane under the spectrogram, whose title chooses what it shows. */
export function SecondPane(): ReactNode {
  const layer = useSecondLayer((state) => state.layer);
  const kind = SECOND_PANES[layer];
  const whyEmpty = useDocument(({ document }) => whyLayerIsEmpty(layer, document));
  const legend = layer === 'phaseError' ? <PhaseLegend /> : kind.help;
  return (
    <Pane kind={kind}>
      <div className={styles.choice}>
        <Select
          label="Second pane"
          hideLabel
          help="What this pane shows. You can paint on any of them."
          value={layer}
          options={CHOICES}
          onChange={(chosen) => useSecondLayer.setState({ layer: chosen })}
        />
      </div>
      <span className={styles.legend}>
        {whyEmpty ? <span className={styles.warning}>{whyEmpty}</span> : legend}
      </span>
    </Pane>
  );
}

function PhaseLegend(): ReactNode {
  return (
    <>
      <i className={styles.blank} /> too quiet to matter
      <i className={styles.hatched} /> painted in, so no original phase
      <i className={styles.dotted} /> revealed
    </>
  );
}
