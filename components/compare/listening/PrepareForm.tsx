import type { ReactNode } from 'react';
import { useVariants } from '../../../app/compare/variants.ts';
import { useDraft } from '../../../app/compare/listening/draft.ts';
import { conditionOf, ORIGINAL } from '../../../app/compare/listening/make-test.ts';
import { MOST_TRIALS } from '../../../experiments/listening/test-file.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { NumberField } from '../../controls/NumberField.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import shared from './BlindTests.module.css';
import { PairChoice } from './PairChoice.tsx';
import styles from './PrepareForm.module.css';
import { SoundList } from './SoundList.tsx';
import { TextField } from './TextField.tsx';
import { useMaking } from './use-making.ts';
import { useOpenSound } from './use-open-sound.ts';
import { usePair } from './use-pair.ts';

const METHODS = [
  { value: 'abx', label: 'ABX', help: 'Can a listener tell two versions apart?' },
  { value: 'mushra', label: 'MUSHRA', help: 'How good is each version, from 0 to 100?' },
] as const;

/** With fewer, not even a perfect score reaches p = 0.05. */
const FEWEST_TRIALS = 5;

export function PrepareForm(): ReactNode {
  const draft = useDraft();
  const { variants } = useVariants();
  const { pair } = usePair();
  const openSound = useOpenSound();
  const { progress, make, cancel } = useMaking();

  const { method, leftOut } = draft;
  const isAbx = method === 'abx';
  const sounds = draft.withOpenSound && openSound ? [openSound, ...draft.sounds] : draft.sounds;
  const rated = variants.filter(({ id }) => !leftOut.includes(id));
  const conditions = isAbx ? pair : [ORIGINAL, ...rated.map(conditionOf)];
  const usualTitle = `${method.toUpperCase()} test`;
  const title = draft.title.trim() || usualTitle;
  const trials = isAbx ? draft.trials : undefined;
  const lack =
    (sounds.length === 0 && 'Choose at least one sound.') ||
    (conditions.length < 2 && 'Choose at least one variant.') ||
    (isAbx && draft.trials < sounds.length && 'Set at least as many trials as there are sounds.');

  return (
    <section className={shared.card} aria-label="Prepare a test">
      <h2 className={shared.title}>Prepare a test</h2>
      <div className={styles.form} inert={progress !== null}>
        <TextField
          label="Title"
          help="Listeners see it, and it names the files."
          placeholder={usualTitle}
          value={draft.title}
          onChange={(typed) => useDraft.setState({ title: typed })}
        />
        <div className={styles.part}>
          <h3>Method</h3>
          <div className={shared.row}>
            <Segmented
              label="Method"
              value={method}
              options={METHODS}
              onChange={(chosen) => useDraft.setState({ method: chosen })}
            />
            <p className={shared.note}>{METHODS[isAbx ? 0 : 1].help}</p>
          </div>
        </div>
        <div className={styles.part}>
          <h3>Sounds</h3>
          <SoundList />
        </div>
        <div className={styles.part}>
          <h3>Variants</h3>
          <div className={styles.list}>
            <div className={shared.row}>
              {isAbx && <PairChoice />}
              {!isAbx &&
                variants.map(({ id, label }) => (
                  <Checkbox
                    key={id}
                    label={label}
                    help="Have this variant rated."
                    checked={!leftOut.includes(id)}
                    onChange={(isIn) =>
                      useDraft.setState({
                        leftOut: isIn ? leftOut.filter((other) => other !== id) : [...leftOut, id],
                      })
                    }
                  />
                ))}
            </div>
            <p className={shared.note}>
              {!isAbx && 'A hidden reference and anchors at 3.5 and 7 kHz join them. '}
              Pin others under <a href="#compare/variants">Side by side</a>.
            </p>
          </div>
        </div>
        {isAbx && (
          <NumberField
            label="Trials"
            help="Fixed beforehand, since stopping at a lucky moment would spoil the p-value."
            min={FEWEST_TRIALS}
            max={MOST_TRIALS}
            value={draft.trials}
            onChange={(count) => useDraft.setState({ trials: count })}
          />
        )}
      </div>
      <div className={shared.footer}>
        {progress === null ? (
          <>
            <Button
              variant="primary"
              help="Rebuild every variant of every sound, and match their loudness."
              disabled={Boolean(lack)}
              onClick={() => void make({ title, method, trials, sounds, conditions })}
            >
              Make test
            </Button>
            <p className={lack ? shared.warning : shared.note}>
              {lack || 'You can then take it, or save it as one file for others.'}
            </p>
          </>
        ) : (
          <>
            <Button help="Stop making the test." onClick={cancel}>
              Cancel
            </Button>
            <progress className={styles.progress} aria-label="Making the test" value={progress} />
          </>
        )}
      </div>
    </section>
  );
}
