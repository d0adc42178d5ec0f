import { useMemo } from 'react';
import { useDocument } from '../../../app/stores/document.ts';
import { useView } from '../../../app/stores/view.ts';
import type { Lane } from '../../../document/pictures/lane.ts';
import { channelName } from '../../controls/ChannelSelect.tsx';

/** Each lane takes a WebGL context, of which a page may hold about sixteen. */
export const MOST_LANES = 8;

export interface NamedLane {
  lane: Lane;
  /** Null for a picture that fills its pane. */
  name: string | null;
}

const MID_AND_SIDE: NamedLane[] = [
  { lane: 'mid', name: 'Mid' },
  { lane: 'side', name: 'Side' },
];

export function useChannelCount(): number {
  return useDocument(({ document }) => document?.source.channels.length ?? 1);
}

/** The pictures of a pane, from the top down. Only the Spectrogram pane divides. */
export function useLanes(divides: boolean): NamedLane[] {
  const count = useChannelCount();
  const layout = useView(({ lanes }) => (divides ? lanes : 'one'));
  const channel = useView((view) => (layout === 'one' ? view.channel : null));
  return useMemo(() => {
    if (layout === 'one') return [{ lane: channel, name: null }];
    if (layout === 'midSide') return MID_AND_SIDE;
    return Array.from({ length: count }, (_, lane) => ({ lane, name: channelName(lane, count) }));
  }, [layout, channel, count]);
}
