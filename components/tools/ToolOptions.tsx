import type { ReactNode } from 'react';
import { setOption, useToolbox } from '../../app/tools/toolbox.ts';
import { Slider } from '../controls/Slider.tsx';
import styles from './ToolOptions.module.css';

export function ToolOptions(): ReactNode {
  const { tool, options } = useToolbox();
  return (
    <div className={styles.bar} role="group" aria-label="Tool options">
      <strong className={styles.name}>{tool.label}</strong>
      {tool.options.map(({ key, label, help, min, max, unit }) => (
        <Slider
          key={key}
          label={label}
          help={help}
          min={min}
          max={max}
          value={options[key]}
          format={(value) => `${value} ${unit}`.replace('-', '−').replace(' %', '%')}
          onChange={(value) => setOption(key, value)}
        />
      ))}
      {tool.options.length === 0 && <span className={styles.help}>{tool.help}</span>}
    </div>
  );
}
