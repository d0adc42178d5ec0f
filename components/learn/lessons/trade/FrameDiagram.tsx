import { range } from 'd3';
import type { ReactNode } from 'react';
import type { TransformSettings } from '../../../../dsp/transform/settings.ts';
import { sampleWindow } from '../../../../dsp/transform/windows.ts';
import { useWidth } from '../../../charts/use-width.ts';
import { formatDuration } from '../../../quantities.ts';
import styles from './FrameDiagram.module.css';

const POINTS = 64;
const BASE = 112;
const WINDOW_HEIGHT = 88;
const MARGIN = 12;
/** From the right edge, so that the two labels on top do not meet on a phone. */
const LABELS_APART = 152;

/** The frames up to the present, and how far back the finished sound ends. */
export function FrameDiagram(props: {
  settings: TransformSettings;
  lookahead: number;
  sampleRate: number;
}): ReactNode {
  const { settings, lookahead, sampleRate } = props;
  const [ref, width] = useWidth();
  const hopInWindows = settings.hop / settings.fftSize;
  const windowsShown = Math.max(3.5, 1.5 + lookahead * hopInWindows);
  const now = width - MARGIN;
  const windowWidth = Math.max(now, 0) / windowsShown;
  const startOf = (age: number): number => now - windowWidth * (1 + age * hopInWindows);
  const outline = Array.from(
    sampleWindow(settings.window, POINTS),
    (height, point) => `${(point * windowWidth) / POINTS},${BASE - WINDOW_HEIGHT * height}`,
  ).join(' ');
  const roleOf = (age: number): string => {
    if (age === lookahead) return 'current';
    return age < lookahead ? 'ahead' : 'done';
  };
  const oldestFirst = range(Math.floor((windowsShown - 1) / hopInWindows), -1, -1);
  const heard = startOf(lookahead);
  return (
    <figure ref={ref} className={styles.diagram} aria-label="Frames and delay">
      <svg
        role="img"
        aria-label={`Overlapping frames, ${lookahead} of them ahead of the one being finished`}
        height={BASE + 34}
      >
        {oldestFirst.map((age) => (
          <polyline
            key={age}
            points={outline}
            transform={`translate(${startOf(age)})`}
            data-role={roleOf(age)}
          />
        ))}
        <path d={`M${heard} 18V${BASE + 14}H${now}V18`} />
        <text x={Math.min(heard, width - LABELS_APART)} y={12} textAnchor="middle">
          Sound goes out
        </text>
        <text x={width} y={12} textAnchor="end">
          Sound comes in
        </text>
        <text x={(heard + now) / 2} y={BASE + 30} textAnchor="middle">
          {`Delay: ${formatDuration((settings.fftSize + lookahead * settings.hop) / sampleRate)}`}
        </text>
      </svg>
      <figcaption>
        <span data-role="done">Finished frames</span>
        <span data-role="current">Being finished</span>
        <span data-role="ahead">Look-ahead</span>
      </figcaption>
    </figure>
  );
}
