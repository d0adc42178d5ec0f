import { Trash2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shapes } from '../../../experiments/course/fields.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { Cluster } from './LessonLayout.tsx';
import type { Bound } from './use-lesson.ts';

/** Takes away the last of the marks that were drawn, or all of them. */
export function TakeBack({ value, onChange }: Bound<Shapes>): ReactNode {
  return (
    <Cluster>
      <IconButton
        icon={Undo2}
        label="Take back"
        help="Takes away your last mark."
        disabled={value.length === 0}
        onClick={() => onChange(value.slice(0, -1))}
      />
      <IconButton
        icon={Trash2}
        label="Clear"
        help="Takes away all your marks. The browser’s Back button brings them back."
        disabled={value.length === 0}
        onClick={() => onChange([])}
      />
    </Cluster>
  );
}
