import { range, ticks } from 'd3';
import { useRef, type ReactNode } from 'react';
import { COLOUR_MAPS, type ColourMapName } from '../../../app/pictures/colour-maps.ts';
import { frequencyTicks, timeTicks, type Tick } from '../../../app/pictures/ticks.ts';
import type { View } from '../../../app/pictures/view.ts';
import styles from './Axes.module.css';
import { useSize } from './use-size.ts';

/** Room at the top of an upright axis for its unit. */
const UNIT_ROOM_PX = 20;

/** Room at the right end of the time axis for each character of a label. */
const CHARACTER_PX = 7;

function Ticks({ marks, from }: { marks: Tick[]; from: 'left' | 'bottom' }): ReactNode {
  return marks.map(({ position, label }) => (
    <span key={label} className={styles.tick} style={{ [from]: `${100 * position}%` }}>
      {label}
    </span>
  ));
}

export function TimeAxis({ view }: { view: View }): ReactNode {
  const axis = useRef<HTMLDivElement>(null);
  const { width } = useSize(axis);
  const marks = timeTicks(view, width).filter(
    (tick) => (1 - tick.position) * width > CHARACTER_PX * tick.label.length,
  );
  return (
    <div ref={axis} className={styles.time} aria-hidden>
      <Ticks marks={marks} from="left" />
    </div>
  );
}

export function FrequencyAxis({ view }: { view: View }): ReactNode {
  const axis = useRef<HTMLDivElement>(null);
  const { height } = useSize(axis);
  const marks = frequencyTicks(view, height).filter(
    (tick) => (1 - tick.position) * height > UNIT_ROOM_PX,
  );
  return (
    <div ref={axis} className={styles.frequency} aria-hidden>
      <span className={styles.unit}>Hz</span>
      <Ticks marks={marks} from="bottom" />
    </div>
  );
}

interface ColourBarProps {
  colourMap: ColourMapName;
  low: number;
  high: number;
  unit: string;
}

export function ColourBar({ colourMap, low, high, unit }: ColourBarProps): ReactNode {
  const bar = useRef<HTMLDivElement>(null);
  const { height } = useSize(bar);
  const stops = range(17).map((step) => COLOUR_MAPS[colourMap].colourAt(step / 16));
  const marks = ticks(low, high, Math.max(height / 48, 2)).map((value) => ({
    position: (value - low) / (high - low),
    label: String(value).replace('-', '−'),
  }));
  return (
    <div
      className={styles.colours}
      role="img"
      aria-label={`Colours from ${low} to ${high} ${unit}`}
    >
      <span className={styles.unit}>{unit}</span>
      <div
        ref={bar}
        className={styles.bar}
        style={{ background: `linear-gradient(to top, ${stops.join()})` }}
      >
        <Ticks marks={marks} from="bottom" />
      </div>
    </div>
  );
}
