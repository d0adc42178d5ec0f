import { AudioLines } from 'lucide-react';
import type { ReactNode } from 'react';
import { openSample, RECORDINGS, SIGNALS, type Sample } from '../../app/samples.ts';
import { Button } from '../controls/Button.tsx';
import { Menu, type MenuItem } from '../controls/Menu.tsx';
import { useActions } from '../controls/use-actions.ts';

export function SamplesMenu(): ReactNode {
  useActions(
    [...RECORDINGS, ...SIGNALS].map((sample) => ({
      label: `Sample: ${sample.name}`,
      help: sample.detail,
      run: () => openSample(sample),
    })),
  );
  return (
    <Menu
      trigger={
        <Button variant="quiet" icon={AudioLines} help="Try a recording or a test signal.">
          Samples
        </Button>
      }
      groups={[
        { label: 'Recordings', items: RECORDINGS.map(itemOf) },
        { label: 'Test signals', items: SIGNALS.map(itemOf) },
      ]}
    />
  );
}

function itemOf(sample: Sample): MenuItem {
  return { label: sample.name, detail: sample.detail, onSelect: () => void openSample(sample) };
}
