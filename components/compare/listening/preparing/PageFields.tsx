import { useState, type ReactNode } from 'react';
import { useDraft } from '../../../../app/compare/listening/draft.ts';
import {
  CONSENT,
  INSTRUCTIONS,
  QUESTIONS,
} from '../../../../experiments/listening/making/texts.ts';
import { Button } from '../../../controls/Button.tsx';
import { Checkbox } from '../../../controls/Checkbox.tsx';
import shared from '../BlindTests.module.css';
import styles from './PrepareForm.module.css';

/** The pages around the trials, and their texts. */
export function PageFields(): ReactNode {
  const draft = useDraft();
  const [isEditing, setEditing] = useState(false);
  const texts = [
    ['instructions', 'Instructions', draft.instructions ?? INSTRUCTIONS[draft.method]],
    ['consent', 'Text of the consent', draft.consent],
    ['questions', 'Questions, one a line, each with any choices after a |', draft.questions],
  ] as const;
  return (
    <div className={styles.list}>
      <div className={shared.row}>
        <Checkbox
          label="Consent"
          help="Listeners must agree before they go on. Use the text that your institution asks for."
          checked={draft.consent !== ''}
          onChange={(isIn) => useDraft.setState({ consent: isIn ? CONSENT : '' })}
        />
        <Checkbox
          label="Volume step"
          help="Listeners set the volume once, and it then stays."
          checked={draft.hasVolumeStep}
          onChange={(hasVolumeStep) => useDraft.setState({ hasVolumeStep })}
        />
        <Checkbox
          label="Training"
          help="Listeners get to know the sounds and practise, before their answers count."
          checked={draft.hasTraining}
          onChange={(hasTraining) => useDraft.setState({ hasTraining })}
        />
        <Checkbox
          label="Questionnaire"
          help="Questions after the last trial."
          checked={draft.questions !== ''}
          onChange={(isIn) => useDraft.setState({ questions: isIn ? QUESTIONS : '' })}
        />
        <Checkbox
          label="Show results"
          help="Listeners see their own figures and the conditions’ names at the end."
          checked={draft.showsResults}
          onChange={(showsResults) => useDraft.setState({ showsResults })}
        />
        <Button
          variant="quiet"
          help="The instructions, the consent and the questions."
          pressed={isEditing}
          onClick={() => setEditing(!isEditing)}
        >
          Edit texts
        </Button>
      </div>
      {isEditing &&
        texts.map(([key, label, text]) => (
          <label key={key} className={styles.list}>
            <span className={shared.note}>{label}</span>
            <textarea
              className={shared.area}
              rows={4}
              value={text}
              onChange={({ target }) => useDraft.setState({ [key]: target.value })}
            />
          </label>
        ))}
    </div>
  );
}
