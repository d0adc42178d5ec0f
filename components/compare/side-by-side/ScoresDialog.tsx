import { useEffect, type ReactNode } from 'react';
import { followScores, scoreFiles, useScores } from '../../../app/compare/scores.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { SCORE_COLUMNS, scoreTexts } from '../../../experiments/variants/score-columns.ts';
import { Dialog } from '../../controls/Dialog.tsx';
import { FilesButton } from '../../controls/FilesButton.tsx';
import styles from './ScoresDialog.module.css';

interface ScoresDialogProps {
  source: Sound;
  onClose(): void;
}

export function ScoresDialog({ source, onClose }: ScoresDialogProps): ReactNode {
  const rows = useScores((state) => state.rows);
  useEffect(followScores, []);
  return (
    <Dialog title="Scores against the original" onClose={onClose}>
      <div className={styles.scores}>
        <table>
          <thead>
            <tr>
              <th scope="col">Sound</th>
              {SCORE_COLUMNS.map(({ key, label, help }) => (
                <th key={key} scope="col">
                  <abbr title={help}>{label}</abbr>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, label, scores, remarks }) => (
              <tr key={id} aria-busy={!scores && remarks.length === 0}>
                <th scope="row">
                  {label}
                  {remarks.length > 0 && <small>{remarks.join(' ')}</small>}
                </th>
                {SCORE_COLUMNS.map(({ key }, index) => (
                  <td key={key}>
                    {scores
                      ? scoreTexts(scores)[index].replace('-', '−')
                      : remarks.length > 0
                        ? 'n/a'
                        : '…'}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className={styles.note}>
        Lower is better for spectral convergence (SC) and log-spectral distance (LSD), and higher
        for the rest. SNR and SI-SDR compare waveforms, so a rebuilt phase scores low however good
        it sounds. ESTOI is meant for speech. A file’s delay, in samples, is found and undone first.
      </p>
      <div>
        <FilesButton
          inputLabel="Files to score"
          help="Scores any sound files against the sound as it was opened."
          onFiles={(files) => scoreFiles(source, files)}
        >
          Score files
        </FilesButton>
      </div>
    </Dialog>
  );
}
