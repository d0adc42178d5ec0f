import { messageOf } from '../../../dsp/input-error.ts';
import { readerOf } from '../../../dsp/sound.ts';
import { keyOf, type Cell } from '../../../experiments/tables/cells.ts';
import { blockPool } from '../../engine/pools.ts';
import { storeSound } from '../../engine/store-sound.ts';
import { Deck } from '../../playback/deck.ts';
import { notify } from '../../stores/notices.ts';
import { listeningGain } from '../../stores/transport.ts';
import { chosenFile, useTables } from './store.ts';

export const ORIGINAL_KEY = 'original sound';

const deck = new Deck(() => {
  // The cell before may end while the next is being rebuilt, which should still play.
  if (useTables.getState().heard?.ready) useTables.setState({ heard: null });
});
let rebuilding: AbortController | null = null;

export function stopListening(): void {
  rebuilding?.abort();
  deck.pause();
  useTables.setState({ heard: null });
}

export function chooseFile(id: number): void {
  stopListening();
  useTables.setState({ chosenId: id });
}

/**
 * Plays the chosen file as a cell rebuilds it, or for null as it is; stops if that already plays.
 * It takes over from another cell at the same place. The table keeps no audio, so it is made anew.
 */
export async function toggleListening(cell: Cell | null): Promise<void> {
  const state = useTables.getState();
  const key = cell ? keyOf(cell) : ORIGINAL_KEY;
  const excerpt = chosenFile(state)?.excerpt;
  if (!excerpt || state.heard?.key === key) return stopListening();

  rebuilding?.abort();
  const { signal } = (rebuilding = new AbortController());
  useTables.setState({ heard: { key, ready: false } });
  try {
    const source = await storeSound(excerpt);
    const sound = cell
      ? await blockPool.run({ name: 'cellSound', source, task: cell }, signal)
      : excerpt;
    signal.throwIfAborted();
    deck.setGain(listeningGain());
    deck.setVoices([{ reader: readerOf(sound) }]);
    if (!deck.playing) deck.play(0);
    useTables.setState({ heard: deck.playing ? { key, ready: true } : null });
  } catch (thrown) {
    if (signal.aborted) return;
    stopListening();
    notify('error', `That cell cannot be played. ${messageOf(thrown)} Try again.`);
  }
}
