import { Square, SquareCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ToolOption } from '../../../app/edit/tools/tool.ts';
import { setOption, useToolbox } from '../../../app/edit/tools/toolbox.ts';
import { Button } from '../../controls/Button.tsx';
import { Select } from '../../controls/Select.tsx';
import { Slider } from '../../controls/Slider.tsx';
import styles from './ToolOptions.module.css';

/** The first `count` options of the tool in hand as a row, or those `from` one on as a column. */
export function ToolOptions({ count, from }: { count?: number; from?: number }): ReactNode {
  const { tool, options } = useToolbox();
  const controls = tool.options
    .slice(from, count)
    .map((option) => (
      <OptionControl key={option.key} option={option} value={options[option.key]} />
    ));
  if (from !== undefined) return controls;
  return (
    <div className={styles.bar} role="group" aria-label="Tool options">
      {controls}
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
