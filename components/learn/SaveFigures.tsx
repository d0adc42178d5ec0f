import { ImageDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { saveFigure, titleOf } from '../../app/learn/save-figure.ts';
import { notify } from '../../app/stores/notices.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Popover } from '../controls/Popover.tsx';
import styles from './LearnWorkspace.module.css';

/** Mounts when the panel opens, so it lists the figures that are shown then. */
function FigureList(): ReactNode {
  const [figures] = useState(() => [
    ...document.querySelectorAll('[aria-label=Experiment] figure'),
  ]);
  if (figures.length === 0) return <p>There is no figure yet.</p>;
  return (
    <div className={styles.figures}>
      {figures.map((figure, index) => (
        <div key={index}>
          <span>{titleOf(figure)}</span>
          {(['svg', 'png'] as const).map((format) => (
            <Button
              key={format}
              aria-label={`Save ${titleOf(figure)} as ${format.toUpperCase()}`}
              onClick={() =>
                saveFigure(figure, format).catch((thrown) =>
                  notify('error', `Could not save the figure. ${messageOf(thrown)}`),
                )
              }
            >
              {format.toUpperCase()}
            </Button>
          ))}
        </div>
      ))}
    </div>
  );
}

export function SaveFigures(): ReactNode {
  const help = 'Saves a figure with its axes, as SVG or PNG.';
  return (
    <Popover
      label="Figures"
      trigger={<IconButton icon={ImageDown} label="Save a figure" help={help} />}
    >
      <FigureList />
    </Popover>
  );
}
