import { range } from 'd3';
import type { ReactNode } from 'react';
import type { FieldProps } from './Field.tsx';
import { Select } from './Select.tsx';

const ALL = -1;

interface ChannelSelectProps extends FieldProps {
  count: number;
  /** Null is all channels. */
  value: number | null;
  onChange(channel: number | null): void;
}

export function channelName(channel: number, count: number): string {
  return count === 2 ? ['Left', 'Right'][channel] : `Channel ${channel + 1}`;
}

export function ChannelSelect({ count, value, onChange, ...field }: ChannelSelectProps): ReactNode {
  const channels = range(count).map((index) => ({
    value: index,
    label: channelName(index, count),
  }));
  return (
    <Select
      {...field}
      value={value ?? ALL}
      options={[{ value: ALL, label: 'All channels' }, ...channels]}
      onChange={(chosen) => onChange(chosen === ALL ? null : chosen)}
    />
  );
}
