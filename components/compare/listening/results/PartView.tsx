import { Download } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { exportFigure } from '../../../../app/compare/listening/results-export.ts';
import type { Analysis } from '../../../../experiments/listening/results/analysis.ts';
import { pairsOf } from '../../../../experiments/listening/results/choices.ts';
import type { Figure } from '../../../../experiments/listening/results/drawing.ts';
import type { Part } from '../../../../experiments/listening/results/judgements.ts';
import { sectionOf } from '../../../../experiments/listening/results/sections.ts';
import type { TestDescription } from '../../../../experiments/listening/test-record.ts';
import { IconButton } from '../../../controls/IconButton.tsx';
import { Select } from '../../../controls/Select.tsx';
import { AbxVerdict } from './AbxVerdict.tsx';
import figures from './figures.module.css';
import { FigureView } from './FigureView.tsx';
import styles from './Results.module.css';
import { SoundChoice } from './SoundChoice.tsx';
import { TableView } from './TableView.tsx';

/** The tables and figures of one method on one scale. */
export function PartView({ analysis, part }: { analysis: Analysis; part: Part }): ReactNode {
  const { test, parts } = analysis;
  const [sound, setSound] = useState<number>();
  const section = useMemo(() => sectionOf(test, part, sound), [test, part, sound]);
  const [main, ...others] = section.tables;
  const pairs = part.method === 'abx' ? pairsOf(test, part.judgements) : [];
  return (
    <>
      {parts.length > 1 && <h2>{part.title}</h2>}
      <div className={styles.columns}>
        <div className={figures.card}>
          <div className={styles.heading}>
            <h3>{main?.title ?? part.title}</h3>
            <SoundChoice test={test} part={part} sound={sound} onChange={setSound} />
          </div>
          {!main && <p className={figures.note}>No answers count yet, so there are no figures.</p>}
          {main && pairs.length !== 1 && <TableView table={main} />}
          {pairs.length === 1 && <AbxVerdict pair={pairs[0]} />}
          {pairs.length === 1 && <p className={figures.note}>{main.note}</p>}
        </div>
        <FigureCard test={test} choices={section.figures.slice(0, 1)} />
        {others.map((table) => (
          <div
            key={table.title}
            className={table.name === 'comparisons' ? styles.wide : figures.card}
          >
            <div className={styles.heading}>
              <h3>{table.title}</h3>
            </div>
            <TableView table={table} />
          </div>
        ))}
        <FigureCard test={test} choices={section.figures.slice(1)} />
      </div>
    </>
  );
}

function FigureCard({ test, choices }: { test: TestDescription; choices: Figure[] }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const figure = choices.find(({ name }) => name === chosen) ?? choices.at(0);
  if (!figure) return null;
  return (
    <div className={figures.card}>
      <div className={styles.heading}>
        {choices.length === 1 ? (
          <h3>{figure.title}</h3>
        ) : (
          <Select<string>
            label="Plot"
            help="If a score predicts what people hear, the points lie near a line."
            value={figure.name}
            options={choices.map(({ name, title }) => ({ value: name, label: title }))}
            onChange={setChosen}
          />
        )}
        <IconButton
          icon={Download}
          label={`Save ${figure.title} as SVG`}
          help="In black on white, for a paper."
          onClick={() => exportFigure(test, figure)}
        />
      </div>
      <FigureView figure={figure} />
    </div>
  );
}
