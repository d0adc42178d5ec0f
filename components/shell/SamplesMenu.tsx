import { AudioLines } from 'lucide-react';
import type { ReactNode } from 'react';
import { openSample, RECORDINGS, SIGNALS, type Sample } from '../../app/samples.ts';
import { Button } from '../controls/Button.tsx';
import { Menu, type MenuItem } from '../controls/Menu.tsx';

export function SamplesMenu(): ReactNode {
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
