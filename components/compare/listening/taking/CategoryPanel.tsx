import type { ReactNode } from 'react';
import { isHeard } from '../../../../experiments/listening/reply.ts';
import { Button } from '../../../controls/Button.tsx';
import { useShortcut } from '../../../controls/use-shortcut.ts';
import styles from './ChoicePanel.module.css';
import type { PanelProps } from './panel.ts';
import { PlayButton } from './PlayButton.tsx';

/** MOS and other Likert scales. */
export function CategoryPanel(panel: PanelProps): ReactNode {
  const { step, reply, respond } = panel;
  const { voices, named, scales = [] } = step;
  const isSingle = reply.responses.length === 1;
  const keys = isSingle ? scales[0].slice(0, 9).map((_, at) => String(at + 1)) : [];
  useShortcut(keys, 'Choose a category', ({ key }) => {
    if (isHeard(step, reply, named) && keys.includes(key)) respond(0, keys.indexOf(key));
  });
  return (
    <div className={styles.panel}>
      {voices.map(({ label }, voice) => (
        <div key={voice} className={styles.stimulus}>
          <PlayButton
            panel={panel}
            voice={voice}
            className={styles.small}
            label={voices.length === 1 ? 'Play' : label}
          />
          {voice >= named && (
            <div className={styles.scales}>
              {scales.map((categories, scale) => {
                const at = (voice - named) * scales.length + scale;
                const name = `Rating of ${label}${scales.length > 1 ? `, scale ${scale + 1}` : ''}`;
                return (
                  <div key={scale} className={styles.scale} role="group" aria-label={name}>
                    {categories.map((category, index) => (
                      <Button
                        key={index}
                        className={styles.answer}
                        help="You can change your mind until you go on."
                        shortcut={keys.at(index)}
                        disabled={!isHeard(step, reply, voice)}
                        pressed={reply.responses[at] === index}
                        onClick={() => respond(at, index)}
                      >
                        {category.label}
                      </Button>
                    ))}
                  </div>
                );
              })}
            </div>
          )}
        </div>
      ))}
    </div>
  );
}
