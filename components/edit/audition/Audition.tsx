import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { beginTrial, editInQuestion, hearRemoved } from '../../../app/edit/audition/audition.ts';
import { hearWithout, playWithContext } from '../../../app/edit/audition/audition.ts';
import { selectedBounds } from '../../../app/edit/selection/selection.ts';
import { useStamp } from '../../../app/edit/tools/text.ts';
import { endTrial, useTrial } from '../../../app/stores/trial.ts';
import { useActions } from '../../controls/use-actions.ts';
import { useShortcut } from '../../controls/use-shortcut.ts';

const TrialPanel = lazy(() => import('./TrialPanel.tsx'));
const StampDialog = lazy(() => import('./StampDialog.tsx'));

const WITHOUT_KEY = 'c';

const isSelecting = (): boolean => selectedBounds() !== null;

/** The ways to hear an edit before or after it is made, and to write or place a picture. */
export function Audition(): ReactNode {
  const tried = useTrial((state) => state.added);
  const place = useStamp((state) => state.place);
  useShortcut(
    WITHOUT_KEY,
    'Hold to hear the sound without the chosen edit',
    () => hearWithout(true),
    { keyOnly: true },
  );
  useEffect(() => {
    const release = (): void => hearWithout(false);
    const onKeyUp = ({ key }: KeyboardEvent): unknown =>
      key.toLowerCase() === WITHOUT_KEY && release();
    addEventListener('keyup', onKeyUp);
    addEventListener('blur', release);
    return () => {
      removeEventListener('keyup', onKeyUp);
      removeEventListener('blur', release);
      endTrial();
    };
  }, []);
  useActions([
    {
      label: 'Hear what the edit removed',
      help: 'Plays only what the chosen edit, or the last one, takes out of the sound.',
      keys: ['4'],
      menu: 'picture',
      fits: () => editInQuestion() !== undefined,
      run: hearRemoved,
    },
    {
      label: 'Play with context',
      help: 'Plays from a second before the selection to a second after it.',
      keys: ['shift+y'],
      menu: 'selection',
      fits: isSelecting,
      run: playWithContext,
    },
    ...(['gain', 'heal', 'denoise'] as const).map((kind) => ({
      label: `Try ${kind}…`,
      help: 'Loops the sound with the edit, so that you can adjust it by ear before you apply it.',
      menu: 'selection' as const,
      fits: isSelecting,
      run: () => beginTrial(kind),
    })),
    {
      label: 'Place text or a picture…',
      help: 'Makes sound that shows words or a picture in the selection.',
      menu: 'selection',
      fits: isSelecting,
      run: () => useStamp.setState({ place: selectedBounds() }),
    },
  ]);
  return (
    <Suspense>
      {tried && <TrialPanel edit={tried} />}
      {place && <StampDialog place={place} />}
    </Suspense>
  );
}
