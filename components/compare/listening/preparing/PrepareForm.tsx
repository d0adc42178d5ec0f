import type { ReactNode } from 'react';
import { useDraft } from '../../../../app/compare/listening/draft.ts';
import { notify } from '../../../../app/stores/notices.ts';
import { messageOf } from '../../../../dsp/input-error.ts';
import { itemAdvice } from '../../../../experiments/listening/making/advice.ts';
import { obstacleTo, TRIAL_RANGE } from '../../../../experiments/listening/making/design.ts';
import { INSTRUCTIONS, questionsIn } from '../../../../experiments/listening/making/texts.ts';
import { counted } from '../../../../experiments/listening/pages.ts';
import {
  METHOD_NAMES,
  METHODS,
  type Method,
} from '../../../../experiments/listening/test-record.ts';
import { Button } from '../../../controls/Button.tsx';
import { Checkbox } from '../../../controls/Checkbox.tsx';
import { NumberField } from '../../../controls/NumberField.tsx';
import { Segmented } from '../../../controls/Segmented.tsx';
import shared from '../BlindTests.module.css';
import { TextField } from '../TextField.tsx';
import { useMaking } from '../use-making.ts';
import { PageFields } from './PageFields.tsx';
import { PreparationFields } from './PreparationFields.tsx';
import styles from './PrepareForm.module.css';
import { SoundList } from './SoundList.tsx';
import { useDesign, type Design } from './use-design.ts';

const PURPOSES: Record<Method, string> = {
  abx: 'Can a listener tell two versions apart?',
  preference: 'Which of two versions do listeners prefer?',
  mushra: 'How good is each version, from 0 to 100? Anchors at 3.5 and 7 kHz are added.',
  bs1116: 'How much does a small impairment disturb?',
  mos: 'How good is each sound by itself, from 1 to 5?',
};
const METHOD_OPTIONS = METHODS.map((value) => ({
  value,
  label: METHOD_NAMES[value],
  help: PURPOSES[value],
}));

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.part}>
      <h3>{title}</h3>
      <div className={styles.list}>{children}</div>
    </div>
  );
}

function cautionsOn(
  { rows, items, conditions }: Design,
  method: Method,
  longest: number | null,
): string[] {
  const long = items.filter(({ versions }) =>
    versions.some(({ sound: { span, document } }) => {
      return span.end - span.start > (longest ?? Infinity) * document.source.sampleRate;
    }),
  );
  const systems = conditions.filter(({ role }) => role === 'variant').length;
  const gaps = rows.length - items.length;
  return [
    ...(gaps > 0
      ? [`A file is missing for ${counted(gaps, 'item')}, which the test leaves out.`]
      : []),
    ...(long.length > 0
      ? [`The test takes only the first ${longest} s of ${counted(long.length, 'item')}.`]
      : []),
    ...(items.length > 0 && systems > 0 ? itemAdvice(method, items.length, systems) : []),
  ];
}

export function PrepareForm(): ReactNode {
  const draft = useDraft();
  const design = useDesign();
  const { progress, make, cancel } = useMaking();
  const { method, variantChoices, reading } = draft;
  const usualTitle = `${METHOD_NAMES[method]} test`;
  const cautions = cautionsOn(design, method, draft.preparation.longestSeconds);
  const lack =
    (reading > 0 && `Reading ${counted(reading, 'file')}…`) ||
    (design.rows.length === 0 && 'Choose at least one sound.') ||
    (design.conditions.length === 0 && 'Choose at least one condition.') ||
    obstacleTo(draft, design.conditions, design.items.length);

  function start(): void {
    try {
      const title = draft.title.trim() || usualTitle;
      const instructions = draft.instructions ?? INSTRUCTIONS[method];
      void make(
        { ...draft, title, instructions, questions: questionsIn(draft.questions) },
        design.items,
      );
    } catch (thrown) {
      notify('error', `Could not make the test. ${messageOf(thrown)}`);
    }
  }

  return (
    <section className={shared.card} aria-label="Make a test">
      <h2 className={shared.title}>Make a test</h2>
      <div className={styles.form} inert={progress !== null}>
        <TextField
          label="Title"
          help="Listeners see it, and it names the files."
          placeholder={usualTitle}
          value={draft.title}
          onChange={(typed) => useDraft.setState({ title: typed })}
        />
        <Part title="Method">
          <div className={shared.row}>
            <Segmented
              label="Method"
              value={method}
              options={METHOD_OPTIONS}
              onChange={(chosen) => useDraft.setState({ method: chosen })}
            />
            {method === 'abx' && (
              <NumberField
                label="Trials"
                help="For each pair of conditions. Fixed beforehand, since stopping at a lucky moment would spoil the p-value."
                {...TRIAL_RANGE}
                value={draft.trials}
                onChange={(trials) => useDraft.setState({ trials })}
              />
            )}
            {method === 'preference' && (
              <Checkbox
                label="Forced choice"
                help="Without it, a listener can answer “No preference”."
                checked={draft.isForced}
                onChange={(isForced) => useDraft.setState({ isForced })}
              />
            )}
            <p className={shared.note}>{PURPOSES[method]}</p>
          </div>
        </Part>
        <Part title="Sounds">
          <SoundList design={design} />
        </Part>
        {design.offers.length > 0 && (
          <Part title="Variants">
            <div className={shared.row}>
              {design.offers.map(({ condition: { id, label }, isIn }) => (
                <Checkbox
                  key={id}
                  label={label}
                  help="Have this condition in the test."
                  checked={isIn}
                  onChange={(checked) =>
                    useDraft.setState({ variantChoices: { ...variantChoices, [id]: checked } })
                  }
                />
              ))}
              <p className={shared.note}>
                Pin others under <a href="#compare/variants">Side by side</a>.
              </p>
            </div>
          </Part>
        )}
        <Part title="Matching">
          <PreparationFields />
        </Part>
        <Part title="Pages">
          <PageFields />
        </Part>
      </div>
      {cautions.length > 0 && (
        <ul className={shared.remarks} aria-label="Warnings">
          {cautions.map((caution) => (
            <li key={caution}>{caution}</li>
          ))}
        </ul>
      )}
      <div className={shared.footer}>
        {progress === null ? (
          <>
            <Button
              variant="primary"
              help="Rebuild the variants, and measure and match all sounds."
              disabled={Boolean(lack)}
              onClick={start}
            >
              Make test
            </Button>
            <p className={lack ? shared.warning : shared.note}>
              {lack || 'You can then take it, or save it for others as one file or as a site.'}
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
