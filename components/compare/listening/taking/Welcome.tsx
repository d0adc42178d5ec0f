import { useState, type ReactNode } from 'react';
import type { Host } from '../../../../app/compare/listening/host.ts';
import { messageOf } from '../../../../dsp/input-error.ts';
import { INSTRUCTIONS } from '../../../../experiments/listening/making/texts.ts';
import { counted } from '../../../../experiments/listening/pages.ts';
import { ANONYMOUS } from '../../../../experiments/listening/result-sets.ts';
import { Button } from '../../../controls/Button.tsx';
import styles from '../BlindTests.module.css';
import { TextField } from '../TextField.tsx';

/** What a listener reads before the first page. */
export function Welcome({ host }: { host: Host }): ReactNode {
  const [name, setName] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const { methods, trials, explainsItself } = host.introduction;
  return (
    <>
      <div className={styles.prose}>
        <p>This listening test has {counted(trials, 'trial')}. Use headphones in a quiet room.</p>
        {!explainsItself && methods.map((method) => <p key={method}>{INSTRUCTIONS[method]}</p>)}
      </div>
      <form
        className={styles.footer}
        onSubmit={(event) => {
          event.preventDefault();
          host.start(name.trim() || ANONYMOUS).catch((thrown) => setRefusal(messageOf(thrown)));
        }}
      >
        <TextField
          label="Your name"
          help="Or a code that you were given. Sittings under one name count as one listener."
          placeholder={ANONYMOUS}
          value={name}
          onChange={setName}
        />
        <Button type="submit" variant="primary" help="Go to the first page.">
          Start test
        </Button>
        <p className={styles.warning} aria-live="polite">
          {refusal}
        </p>
      </form>
    </>
  );
}
