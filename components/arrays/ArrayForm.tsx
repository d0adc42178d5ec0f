import { useState, type ReactNode } from 'react';
import { inDialogWords, OPTION_LABELS as LABELS } from '../../app/files/array-reader.ts';
import { openArray } from '../../app/files/arrays.ts';
import { dismissArray, type PendingArray } from '../../app/files/pending-array.ts';
import { withImplied } from '../../document/arrays/conventions.ts';
import { ARRAY_RATES, givenOf, type ArrayOptions } from '../../document/arrays/options.ts';
import type { ArrayPreview } from '../../document/arrays/preview.ts';
import { messageOf } from '../../dsp/input-error.ts';
import { shapeText } from '../../formats/arrays/number-array.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import styles from './ArrayForm.module.css';
import { Cropper } from './Cropper.tsx';
import { choicesOf } from './fields.ts';
import { CropOptions, LayoutOptions } from './LayoutOptions.tsx';
import { PlayPreview } from './PlayPreview.tsx';
import { PreviewPicture } from './PreviewPicture.tsx';
import { TransformOptions } from './TransformOptions.tsx';
import { usePreview } from './use-preview.ts';
import { ValueOptions } from './ValueOptions.tsx';

const LIBRARIES = choicesOf({
  other: 'Not known',
  librosa: 'librosa',
  torchaudio: 'torchaudio',
  scipy: 'SciPy',
  whisper: 'Whisper',
});

/** Choosing a library brings back its defaults for these. */
const OF_LIBRARY: ArrayOptions = {
  ...{ window: undefined, winLength: undefined, hop: undefined, center: undefined },
  ...{ padding: undefined, scaling: undefined, melNorm: undefined },
};

/** Whisper's scale is no other library's, so it goes when Whisper does. */
function changeOfLibrary(from: ArrayOptions['from'], before: ArrayOptions['from']): ArrayOptions {
  const change = { ...OF_LIBRARY, from };
  if (from === 'whisper') return { ...change, fftSize: undefined, ...withImplied({ from }) };
  if (before !== 'whisper') return change;
  return { ...change, scale: undefined, logOf: undefined, range: undefined };
}

function summaryOf({ layout, resolved, errorDb }: ArrayPreview): string {
  const { channelCount, rows, frames } = layout;
  const size = `${rows} ${resolved.mel ? 'mel bands' : 'bins'} by ${frames} frames`;
  const fit = errorDb === null ? '' : `. E = ${errorDb.toFixed(1).replace('-', '−')} dB`;
  return `${channelCount > 1 ? `${channelCount} channels of ` : ''}${size}${fit}.`;
}

/** Asks for what an array or a picture does not say, and shows and plays the answer meanwhile. */
export function ArrayForm({ array }: { array: PendingArray }): ReactNode {
  const { file, picture, variables, reader } = array;
  const [options, setOptions] = useState(array.suggested);
  const [refusal, setRefusal] = useState<string | null>(null);
  const [isOpening, setOpening] = useState(false);
  const { preview, fault, isBusy } = usePreview(reader, options);
  const current = fault ? null : preview;
  // What was switched off must not come back from the last preview.
  const { mel, seconds, ...resolved } = (picture ? preview : current)?.resolved ?? {};
  const carried =
    picture && !array.suggested.sampleRate
      ? { mel, seconds }
      : { range: picture && resolved.range };
  const shown = { ...resolved, ...carried, ...givenOf(options) };
  const crop = picture && options.seconds !== undefined ? (options.crop ?? picture.plot) : null;
  const problem = refusal ?? fault;

  function onChange(change: ArrayOptions): void {
    setOptions((last) => ({ ...last, ...change }));
    setRefusal(null);
  }

  function open(): void {
    setOpening(true);
    openArray(array, options)
      .catch((thrown) => setRefusal(messageOf(thrown)))
      .finally(() => setOpening(false));
  }

  return (
    <Dialog
      title={picture ? 'Open a picture of a spectrogram' : 'Open an array'}
      onClose={dismissArray}
    >
      <div className={styles.columns}>
        <div className={styles.view}>
          <p>
            “{file.name}”{crop && ': drag over the plot if the outline misses it.'}
          </p>
          {picture && crop && (
            <Cropper
              file={file}
              size={{ width: picture.width, height: picture.height }}
              crop={crop}
              onChange={(box) => onChange({ crop: box })}
            />
          )}
          <div className={styles.picture} aria-busy={isBusy}>
            {current && <PreviewPicture preview={current} />}
            {problem && (
              <p role="alert" className={styles.fault}>
                {problem}
              </p>
            )}
          </div>
          <div className={styles.listen}>
            <PlayPreview sound={current?.sound ?? null} />
            <p role="status" aria-label="Reading of the array" aria-busy={isBusy}>
              {current ? summaryOf(current) : isBusy && 'Reading…'}
            </p>
          </div>
          {current?.warnings.map((warning) => (
            <p key={warning} className={styles.warning}>
              {inDialogWords(warning)}
            </p>
          ))}
        </div>
        <div className={styles.fields}>
          {variables.length > 1 && (
            <Select
              label={LABELS.variable}
              help="The file holds several arrays."
              options={variables.map(({ name = '', shape }) => ({
                value: name,
                label: `${name} ${shapeText(shape)}`,
              }))}
              value={options.variable ?? ''}
              onChange={(variable) => onChange({ variable })}
            />
          )}
          <NumberField
            label={LABELS.sampleRate}
            help="The rate of the sound that was analysed: sr in librosa. A wrong one changes the pitch."
            unit="Hz"
            {...ARRAY_RATES}
            value={shown.sampleRate ?? NaN}
            onChange={(sampleRate) => onChange({ sampleRate })}
          />
          <Select
            label={LABELS.from}
            help="Takes that library’s defaults for the hop, the ends, the scale and the level."
            options={LIBRARIES.filter(({ value }) => !picture || value !== 'whisper')}
            value={options.from ?? 'other'}
            onChange={(name) =>
              onChange(changeOfLibrary(name === 'other' ? undefined : name, options.from))
            }
          />
          <LayoutOptions shown={shown} onChange={onChange} picture={picture} />
          <ValueOptions shown={shown} onChange={onChange} isPicture={Boolean(picture)} />
          <TransformOptions shown={shown} onChange={onChange} />
          {picture && crop && (
            <CropOptions crop={crop} size={picture} onChange={(box) => onChange({ crop: box })} />
          )}
        </div>
      </div>
      <div className={styles.actions}>
        <Button onClick={dismissArray}>Cancel</Button>
        <Button variant="primary" disabled={isOpening} onClick={open}>
          Open
        </Button>
      </div>
    </Dialog>
  );
}
