import type { ReactNode } from 'react';
import styles from './Lattice.module.css';

const [WIDTH, HEIGHT] = [7, 2];

/** A lattice in units of `1/b_crit` and `b_crit`, in which every window is the same circle. */
export function Lattice({
  oversampling,
  isHexagonal,
}: {
  oversampling: number;
  isHexagonal: boolean;
}): ReactNode {
  const step = 1 / Math.sqrt(oversampling);
  const points: { x: number; y: number }[] = [];
  for (let frame = 0; frame * step < WIDTH + step; frame++) {
    const shift = isHexagonal ? (frame % 2) / 2 : 0;
    for (let bin = -1; bin * step < HEIGHT + step; bin++) {
      points.push({ x: frame * step, y: (bin + shift) * step });
    }
  }
  const name = `${isHexagonal ? 'Hexagonal' : 'Rectangular'} lattice`;
  return (
    <figure className={styles.lattice}>
      <figcaption>{name}</figcaption>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`${name} of ${points.length} windows`}
      >
        {points.map(({ x, y }, index) => (
          <g key={index}>
            <circle className={styles.window} cx={x} cy={y} r={1 / Math.sqrt(4 * Math.PI)} />
            <circle cx={x} cy={y} r={0.025} />
          </g>
        ))}
      </svg>
    </figure>
  );
}
