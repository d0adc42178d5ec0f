import { Copy } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { notify } from '../../../../app/stores/notices.ts';
import type { Analysis } from '../../../../experiments/listening/results/analysis.ts';
import { methodParagraph } from '../../../../experiments/listening/results/method-paragraph.ts';
import { IconButton } from '../../../controls/IconButton.tsx';
import figures from './figures.module.css';
import styles from './Results.module.css';

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify('info', 'The paragraph is copied.');
  } catch {
    notify('warning', 'The browser does not allow copying. Select the text instead.');
  }
}

export function MethodCard({ analysis }: { analysis: Analysis }): ReactNode {
  const paragraph = useMemo(() => methodParagraph(analysis), [analysis]);
  return (
    <section className={figures.card} aria-label="Method for a paper">
      <div className={styles.heading}>
        <h3>Method for a paper</h3>
        <IconButton icon={Copy} label="Copy the paragraph" onClick={() => void copy(paragraph)} />
      </div>
      <p className={figures.paragraph}>{paragraph}</p>
      <p className={figures.note}>
        Add what only you know: who the listeners were, and their equipment and room.
      </p>
    </section>
  );
}
