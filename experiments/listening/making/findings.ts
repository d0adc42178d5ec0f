import { numberColumn, textColumn, type Table } from '../results/table.ts';
import type { Finding } from './prepare-item.ts';

export function findingsTable(findings: Finding[]): Table {
  return {
    name: 'findings',
    title: 'The sounds as they were given',
    note: 'Delay and loudness are against the first condition of each item.',
    columns: [
      textColumn('Item', 'item'),
      textColumn('Condition', 'condition'),
      numberColumn('Rate', 'sampleRate', 0, 'Hz'),
      textColumn('Channels', 'channels'),
      numberColumn('Length', 'seconds', 2, 's'),
      numberColumn('Delay', 'delayMs', 1, 'ms'),
      numberColumn('Loudness', 'levelDb', 1, 'LU'),
    ],
    rows: findings.map((finding) => ({ ...finding })),
  };
}
