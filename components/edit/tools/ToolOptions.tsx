import { Square, SquareCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { SELECT_TOOLS } from '../../../app/edit/tools/select/index.ts';
import type { ToolOption } from '../../../app/edit/tools/tool.ts';
import { setOption, useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { Button } from '../../controls/Button.tsx';
import { Select } from '../../controls/Select.tsx';
import { Slider } from '../../controls/Slider.tsx';
import styles from './ToolOptions.module.css';

export function ToolOptions(): ReactNode {
  const { tool, options } = useToolbox();
  return (
    <div className={styles.bar} role="group" aria-label="Tool options">
      <strong className={styles.name}>{tool.label}</strong>
      {tool.options.map((option) => (
        <OptionControl key={option.key} option={option} value={options[option.key]} />
      ))}
      {/* The selection bar takes the row in which other tools have their help. */}
      {SELECT_TOOLS.includes(tool) && (
        <span className={styles.help} title={tool.help}>
          {tool.help}
        </span>
      )}
    </div>
  );
}

function OptionControl({ option, value }: { option: ToolOption; value: number }): ReactNode {
  const { key, label, help } = option;
  const field = { label, help, value, onChange: (next: number) => setOption(key, next) };
  if (option.type === 'choice') return <Select {...field} options={option.choices} />;
  if (option.type === 'toggle') {
    return (
      <Button
        variant="quiet"
        icon={value ? SquareCheck : Square}
        help={help}
        pressed={value !== 0}
        onClick={() => field.onChange(value ? 0 : 1)}
      >
        {label}
      </Button>
    );
  }
  const format = (shown: number): string =>
    `${shown} ${option.unit}`.replace('-', '−').replace(/ (?=[%°]|$)/, '');
  return <Slider {...field} min={option.min} max={option.max} format={format} />;
}
