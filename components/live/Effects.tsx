import { Snowflake } from 'lucide-react';
import type { ReactNode } from 'react';
import { changeControls } from '../../app/live/run.ts';
import { useLive, useLiveControls } from '../../app/live/store.ts';
import { MAX_COPY_DELAY_MS, MAX_SEMITONES, type MixMode } from '../../dsp/live/controls.ts';
import { Button } from '../controls/Button.tsx';
import { Section } from '../controls/Section.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Slider } from '../controls/Slider.tsx';
import { useShortcut } from '../controls/use-shortcut.ts';
import styles from './LiveWorkspace.module.css';

const MIXES: Record<MixMode, { label: string; help: string }> = {
  off: { label: 'Off', help: 'Mix the sound with a delayed copy of itself, in one of two ways.' },
  plain: {
    label: 'Plain sum',
    help: 'Adds the samples. Where the two are out of phase they cancel, like a comb.',
  },
  magnitudes: {
    label: 'Magnitudes',
    help: 'Adds the spectrograms and rebuilds the phase, so that nothing cancels.',
  },
};
const MIX_OPTIONS = (Object.keys(MIXES) as MixMode[]).map((value) => ({ value, ...MIXES[value] }));

/** Combs lie within a few milliseconds and echoes far beyond, so the steps grow. */
const COPY_DELAYS_MS = [
  0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 400,
].concat(MAX_COPY_DELAY_MS);

function formatSemitones(semitones: number): string {
  return `${semitones > 0 ? '+' : ''}${String(semitones).replace('-', '−')} st`;
}

export function Effects(): ReactNode {
  const { method, semitones, freeze, mix, copyDelayMs } = useLiveControls();
  const isRunning = useLive((live) => live.isRunning);
  const isBypassed = method === 'bypass';
  const canFreeze = isRunning && !isBypassed;
  useShortcut('f', 'Freeze, or let go', () => canFreeze && changeControls({ freeze: !freeze }));

  return (
    <>
      <Section title="Pitch and freeze" defaultOpen>
        <Slider
          label="Pitch"
          help="Moves the spectrum up or down, in semitones."
          min={-MAX_SEMITONES}
          max={MAX_SEMITONES}
          value={semitones}
          format={formatSemitones}
          disabled={isBypassed}
          onChange={(value) => changeControls({ semitones: value })}
        />
        <Button
          icon={Snowflake}
          help="Holds the magnitudes of this moment, and goes on rebuilding their phase."
          shortcut="f"
          pressed={freeze}
          disabled={!canFreeze}
          onClick={() => changeControls({ freeze: !freeze })}
        >
          Freeze
        </Button>
      </Section>
      <Section title="Mix with a delayed copy" summary={MIXES[mix].label} defaultOpen>
        <Segmented
          label="Mix"
          value={mix}
          options={MIX_OPTIONS}
          disabled={isBypassed}
          onChange={(value) => changeControls({ mix: value })}
        />
        <Slider
          label="Copy delay"
          help="How late the copy comes. A few milliseconds colour the sound, and more make an echo."
          min={0}
          max={COPY_DELAYS_MS.length - 1}
          value={COPY_DELAYS_MS.findIndex((ms) => ms >= copyDelayMs)}
          format={(step) => `${COPY_DELAYS_MS[step]} ms`}
          disabled={isBypassed || mix === 'off'}
          onChange={(step) => changeControls({ copyDelayMs: COPY_DELAYS_MS[step] })}
        />
        <p className={styles.note}>{MIXES[mix].help}</p>
      </Section>
    </>
  );
}
