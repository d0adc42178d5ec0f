import { Paintbrush } from 'lucide-react';
import type { ReactNode } from 'react';
import { openInLab, type Example } from '../../../app/learn/open-in-lab.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { Button } from '../../controls/Button.tsx';

type OpenInLabProps = Omit<Example, 'sound'> & { sound: Sound | null | undefined };

export function OpenInLab({ sound, ...state }: OpenInLabProps): ReactNode {
  return (
    <Button
      icon={Paintbrush}
      style={{ marginLeft: 'auto' }}
      help="Opens this example in Edit as a new document, in Lab."
      disabled={!sound}
      onClick={() => sound && void openInLab({ ...state, sound })}
    >
      Open in Lab
    </Button>
  );
}
