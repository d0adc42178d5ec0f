import { Paintbrush } from 'lucide-react';
import type { ReactNode } from 'react';
import { openInEdit, type LessonState } from '../../../app/learn/open-in-edit.ts';
import type { Sound } from '../../../dsp/sound.ts';
import { Button } from '../../controls/Button.tsx';

type OpenInEditProps = Omit<LessonState, 'sound'> & { sound: Sound | null | undefined };

export function OpenInEdit({ sound, ...state }: OpenInEditProps): ReactNode {
  return (
    <Button
      icon={Paintbrush}
      style={{ marginLeft: 'auto' }}
      help="Opens this sound with these settings as a new document."
      disabled={!sound}
      onClick={() => sound && void openInEdit({ ...state, sound })}
    >
      Open in Edit
    </Button>
  );
}
