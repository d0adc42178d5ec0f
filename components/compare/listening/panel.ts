import type { Item } from '../../../experiments/listening/sitting.ts';

export interface PanelProps {
  items: Omit<Item, 'condition'>[];
  playingVoice: number | null;
  play(voice: number): void;
  respond(item: number, response: number): void;
}

/** The name of a MUSHRA item, and its key. */
export function letterOf(item: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + item);
}
