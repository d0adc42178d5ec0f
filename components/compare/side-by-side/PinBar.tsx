import { Plus, Table2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { rangeOf } from '../../../app/compare/audition.ts';
import { compareFrom, type Subject } from '../../../app/compare/comparison.ts';
import { describeSettings } from '../../../app/compare/variant-labels.ts';
import { MOST_VARIANTS, pinVariant, useVariants } from '../../../app/compare/variants.ts';
import { COLOUR_MAPS } from '../../../app/pictures/colour-maps.ts';
import { originWithoutSound } from '../../../app/engine/no-original.ts';
import { useDocument } from '../../../app/stores/document.ts';
import { ALGORITHMS, type AlgorithmName } from '../../../dsp/retrieval/algorithms.ts';
import { DEFAULT_SETTINGS } from '../../../document/settings.ts';
import { Button } from '../../controls/Button.tsx';
import { Menu } from '../../controls/Menu.tsx';
import { NumberField } from '../../controls/NumberField.tsx';
import { useActions } from '../../controls/use-actions.ts';
import { formatDuration } from '../../quantities.ts';
import { ScoresDialog } from './ScoresDialog.tsx';
import styles from './SideBySide.module.css';

const ALGORITHM_ITEMS = Object.entries(ALGORITHMS).map(([name, { label }]) => ({
  label,
  onSelect: () => pinVariant({ ...DEFAULT_SETTINGS, algorithm: name as AlgorithmName }),
}));

const KEY_COLOURS = [0, 0.25, 0.5, 0.75, 1].map(COLOUR_MAPS.viridis.colourAt).join();

/** Adds variants, and says what their maps show. */
export function PinBar({ subject }: { subject: Subject }): ReactNode {
  const count = useVariants(({ variants }) => variants.length);
  const settings = useDocument(({ document }) => document?.settings ?? DEFAULT_SETTINGS);
  const inEdit = {
    label: ALGORITHMS[settings.algorithm].label,
    detail: describeSettings(settings),
    onSelect: () => pinVariant(settings),
  };
  return (
    <div className={styles.pinBar}>
      <Menu
        trigger={
          <Button
            icon={Plus}
            disabled={count >= MOST_VARIANTS}
            help="Adds an algorithm, with settings of its own."
          >
            Pin a variant
          </Button>
        }
        groups={[
          { label: 'As set in Edit', items: [inEdit] },
          { label: 'With default settings', items: ALGORITHM_ITEMS },
        ]}
      />
      <span>
        {count} of {MOST_VARIANTS} pinned
      </span>
      {originWithoutSound(subject.document) ? (
        <span className={styles.key}>
          With no original phase to compare, each card shows its spectrogram.
        </span>
      ) : (
        <>
          <ScoresButton subject={subject} />
          <span className={styles.key}>
            Phase error over time and mel frequency: 0
            <i style={{ background: `linear-gradient(to right, ${KEY_COLOURS})` }} />π
          </span>
        </>
      )}
      <ExcerptChoice subject={subject} />
    </div>
  );
}

function ScoresButton({ subject }: { subject: Subject }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const help = 'Objective scores of the variants, and of any files, against the original.';
  useActions([{ label: 'Scores', help, run: () => setOpen(true) }]);
  return (
    <>
      <Button icon={Table2} help={help} onClick={() => setOpen(true)}>
        Scores
      </Button>
      {isOpen && <ScoresDialog source={subject.document.source} onClose={() => setOpen(false)} />}
    </>
  );
}

function ExcerptChoice({ subject }: { subject: Subject }): ReactNode {
  const { shape, span } = subject;
  const leftOut = shape.length - (span.end - span.start);
  if (leftOut === 0) return null;
  const { startSeconds, endSeconds } = rangeOf(subject);
  return (
    <div className={styles.excerpt}>
      <p role="note">
        This sound is long, so to spare memory {formatDuration(endSeconds - startSeconds)} of it are
        compared.
      </p>
      <NumberField
        label="Excerpt from"
        help="Where the compared part starts. A loop region marked in Edit also sets it."
        unit="s"
        min={0}
        max={Math.ceil(leftOut / shape.sampleRate)}
        value={Math.round(startSeconds)}
        onChange={compareFrom}
      />
    </div>
  );
}
