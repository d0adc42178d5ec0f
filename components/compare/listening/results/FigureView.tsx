import { createElement, type ReactNode } from 'react';
import {
  FONT_SIZE,
  type Figure,
  type Shape,
} from '../../../../experiments/listening/results/drawing.ts';
import styles from './figures.module.css';

function elementOf({ tag, attributes, content }: Shape, key: number): ReactNode {
  const children = typeof content === 'object' ? content.map(elementOf) : content;
  return createElement(tag, { ...attributes, key }, children);
}

export function FigureView({ figure }: { figure: Figure }): ReactNode {
  const { title, description, width, height, shapes } = figure;
  return (
    <svg
      className={styles.figure}
      role="img"
      aria-label={title}
      aria-description={description}
      viewBox={`0 0 ${width} ${height}`}
      fontSize={FONT_SIZE}
    >
      {shapes.map(elementOf)}
    </svg>
  );
}
