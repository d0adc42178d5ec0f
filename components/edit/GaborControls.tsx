import type { ReactNode } from 'react';
import type { GaborSettings } from '../../dsp/transform/settings.ts';
import {
  CRITICAL_SAMPLES_RANGE,
  designGabor,
  OVERSAMPLING_RANGE,
  TRUNCATION_RANGE_DB,
} from '../../dsp/transform/gabor-design.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import { Slider } from '../controls/Slider.tsx';
import { formatDuration } from '../quantities.ts';
import styles from './GaborControls.module.css';

const LATTICE_OPTIONS = [
  { value: 'rect', label: 'Rectangular' },
  { value: 'hex', label: 'Hexagonal' },
] as const;

const DUAL_OPTIONS = [
  { value: 'exact', label: 'Canonical dual' },
  { value: 'self', label: 'The window itself' },
] as const;

interface GaborControlsProps {
  gabor: GaborSettings;
  sampleRate: number;
  onChange(gabor: GaborSettings): void;
  /** Takes the changes of a drag, up to `onRelease`. */
  onSlide(gabor: GaborSettings): void;
  onRelease?(): void;
}

export function GaborControls(props: GaborControlsProps): ReactNode {
  const { gabor, sampleRate, onChange, onSlide, onRelease } = props;
  const change = (part: Partial<GaborSettings>): void => onChange({ ...gabor, ...part });
  const { criticalSamples, exponent, kappa } = designGabor(gabor);
  const reached = `${formatDuration(criticalSamples / sampleRate)} × ${(sampleRate / criticalSamples).toFixed(1)} Hz`;
  return (
    <>
      <div className={styles.resolution}>
        <Slider
          label="Resolution"
          help={`The cell that the window tells apart; its height is b_crit. Now n = ${exponent} and κ = ${kappa}.`}
          min={Math.log2(CRITICAL_SAMPLES_RANGE.min)}
          max={Math.log2(CRITICAL_SAMPLES_RANGE.max)}
          step={0.025}
          value={Math.log2(gabor.criticalSamples)}
          format={() => reached}
          onChange={(octaves) => onSlide({ ...gabor, criticalSamples: 2 ** octaves })}
          onRelease={onRelease}
        />
        <p>
          <span>Sharp in time</span>
          <span>Sharp in frequency</span>
        </p>
      </div>
      <Select
        label="Lattice"
        help="The hexagonal lattice shifts every second frame by half a bin."
        value={gabor.lattice}
        options={LATTICE_OPTIONS}
        onChange={(lattice) => change({ lattice })}
      />
      <NumberField
        label="Density q"
        help="The oversampling: how many coefficients there are to a sample, from 2 to 16."
        {...OVERSAMPLING_RANGE}
        step={0.5}
        value={gabor.oversampling}
        onChange={(oversampling) => change({ oversampling })}
      />
      <NumberField
        label="Cut D"
        help="The truncation: the window ends where it has fallen by this much, from 10 to 120 dB."
        unit="dB"
        {...TRUNCATION_RANGE_DB}
        value={gabor.truncationDb}
        onChange={(truncationDb) => change({ truncationDb })}
      />
      <Select
        label="Synthesis"
        help="The canonical dual inverts the transform. The window itself leaves a ripple, of −31 dB at q = 5."
        value={gabor.dual}
        options={DUAL_OPTIONS}
        onChange={(dual) => change({ dual })}
      />
    </>
  );
}
