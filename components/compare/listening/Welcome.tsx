import { useState, type ReactNode } from 'react';
import { anchorRemarks } from '../../../app/compare/listening/anchor-remarks.ts';
import { beginSitting, type OpenTest } from '../../../app/compare/listening/open-test.ts';
import { Button } from '../../controls/Button.tsx';
import styles from './BlindTests.module.css';
import { TextField } from './TextField.tsx';

const counted = (count: number, noun: string): string => `${count} ${noun}${count > 1 ? 's' : ''}`;

/** What a listener reads before the first trial. */
export function Welcome({ test }: { test: OpenTest }): ReactNode {
  const [name, setName] = useState('');
  const { method, trials = 0, sounds, conditions } = test.description;
  return (
    <>
      {method === 'abx' ? (
        <p>
          An ABX test of {counted(trials, 'trial')} on {counted(sounds.length, 'sound')}. In each
          trial, X is A or B, as by the toss of a coin. Switch among the three as often as you like,
          and say which one X is. If you cannot tell, guess. Your score comes at the end.
        </p>
      ) : (
        <p>
          A MUSHRA test on {counted(sounds.length, 'sound')}. For each sound, you compare{' '}
          {conditions.length} unnamed items with the reference, and rate them from 0 to 100. Any
          difference counts as a fault. One item is the reference itself, and deserves 100.
        </p>
      )}
      <p className={styles.note}>
        Use headphones in a quiet room. All versions of a sound are equally loud.
      </p>
      {anchorRemarks(test).map((remark) => (
        <p key={remark} className={styles.warning}>
          {remark}
        </p>
      ))}
      <form
        className={styles.footer}
        onSubmit={(event) => {
          event.preventDefault();
          beginSitting(name.trim() || 'Anonymous');
        }}
      >
        <TextField
          label="Your name"
          help="It goes into your result, so that results can be told apart."
          placeholder="Anonymous"
          value={name}
          onChange={setName}
        />
        <Button type="submit" variant="primary" help="Go to the first trial.">
          Start test
        </Button>
      </form>
    </>
  );
}
