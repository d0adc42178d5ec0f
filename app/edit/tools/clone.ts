import { Stamp } from 'lucide-react';
import { forgetCloneSource, useCloneSource } from '../selection/clone-source.ts';
import { beginStroke, brushOptions } from './brush.ts';
import type { Tool } from './tool.ts';

export const clone: Tool = {
  label: 'Clone stamp',
  help: 'Click a source, then paint to copy from there. For another source, choose the tool again. Alt-click sets one too.',
  icon: Stamp,
  shortcut: 's',
  group: 'Repair',
  cursor: 'crosshair',
  options: [
    ...brushOptions(40, 40),
    {
      type: 'toggle',
      key: 'samePitch',
      label: 'Same pitch',
      help: 'Copies along time only, so that partials stay at their frequencies.',
      initial: 1,
    },
    {
      type: 'toggle',
      key: 'aligned',
      label: 'Aligned',
      help: 'Keeps the first stroke’s offset. Otherwise each stroke starts from the source again.',
      initial: 1,
    },
  ],
  onChooseAgain: forgetCloneSource,
  begin(pointer, context) {
    const { source, offset: last } = useCloneSource.getState();
    if (pointer.alt || !source) {
      useCloneSource.setState({
        source: { seconds: pointer.seconds, hertz: pointer.hertz },
        offset: null,
      });
      return { move() {} };
    }
    const { aligned, samePitch } = context.options;
    const fresh = {
      seconds: pointer.seconds - source.seconds,
      hertz: pointer.hertz - source.hertz,
    };
    const offset = aligned && last ? last : fresh;
    useCloneSource.setState({ offset });
    return beginStroke(pointer, context, (region) => ({
      kind: 'copy',
      enabled: true,
      channel: context.channel,
      region,
      anchor: 'destination',
      shiftSeconds: offset.seconds,
      shiftHz: samePitch ? 0 : offset.hertz,
      removal: 0,
    }));
  },
};
