import { Hand } from 'lucide-react';
import { moveView } from '../../stores/view.ts';
import type { Tool } from './tool.ts';

export const pan: Tool = {
  label: 'Pan',
  help: 'Drag the picture to move around. The middle button or two fingers do so with any tool.',
  icon: Hand,
  shortcut: 'h',
  group: 'View',
  cursor: 'grab',
  options: [],
  begin({ place: from }) {
    return {
      move({ place: to }) {
        moveView({ from, to });
        from = to;
      },
    };
  },
};
