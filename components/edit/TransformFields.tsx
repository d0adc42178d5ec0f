import type { ReactNode } from 'react';
import { DEFAULT_GABOR, type TransformSettings } from '../../dsp/transform/settings.ts';
import { CRITICAL_SAMPLES_RANGE } from '../../dsp/transform/gabor-design.ts';
import { gridOf } from '../../dsp/transform/grid.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { GaborControls } from './GaborControls.tsx';
import { StftControls } from './StftControls.tsx';

const KINDS = [
  { value: 'stft', label: 'STFT', help: 'Four windows, at any size and hop.' },
  { value: 'gabor', label: 'Gabor', help: 'A Gaussian window, at any resolution.' },
];

interface TransformFieldsProps {
  settings: TransformSettings;
  sampleRate: number;
  disabled: boolean;
  onChange(change: Partial<TransformSettings>): void;
  /** Takes the changes of a slider's drag in place of `onChange`, up to `onRelease`. */
  onSlide?(change: Partial<TransformSettings>): void;
  onRelease?(): void;
}

/** The choice of a transform, and its parameters. */
export function TransformFields(props: TransformFieldsProps): ReactNode {
  const { settings, sampleRate, disabled, onChange, onSlide = onChange, onRelease } = props;
  // The Gabor transform starts with the window that was in use, so the picture hardly changes.
  const criticalSamples = Math.min(
    Math.max(Math.sqrt(2 * gridOf(settings).gamma), CRITICAL_SAMPLES_RANGE.min),
    CRITICAL_SAMPLES_RANGE.max,
  );
  return (
    <>
      <Segmented
        label="Kind of transform"
        disabled={disabled}
        value={settings.gabor ? 'gabor' : 'stft'}
        options={KINDS}
        onChange={(kind) =>
          onChange({ gabor: kind === 'gabor' ? { ...DEFAULT_GABOR, criticalSamples } : null })
        }
      />
      {settings.gabor ? (
        <GaborControls
          gabor={settings.gabor}
          sampleRate={sampleRate}
          onChange={(gabor) => onChange({ gabor })}
          onSlide={(gabor) => onSlide({ gabor })}
          onRelease={onRelease}
        />
      ) : (
        <StftControls {...props} />
      )}
    </>
  );
}
