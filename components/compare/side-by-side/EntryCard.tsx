import { Volume2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { hear, play, rangeOf, useAudition } from '../../../app/compare/audition.ts';
import { renderingOf, retry, type Entry, type Subject } from '../../../app/compare/comparison.ts';
import { settingsFor } from '../../../app/compare/render-variant.ts';
import { describeSettings } from '../../../app/compare/variant-labels.ts';
import { unpinVariant } from '../../../app/compare/variants.ts';
import { originWithoutSound } from '../../../app/engine/no-original.ts';
import { dropOwnVariant } from '../../../app/learn/own-variant.ts';
import { seriesColour } from '../../charts/series-colour.ts';
import { Facts } from '../../controls/Facts.tsx';
import { Button } from '../../controls/Button.tsx';
import { IconButton } from '../../controls/IconButton.tsx';
import styles from './EntryCard.module.css';
import { EntryFigures } from './EntryFigures.tsx';
import { SmallMap } from './SmallMap.tsx';
import { VariantSettings } from './VariantSettings.tsx';

interface EntryCardProps {
  entry: Entry;
  /** Zero for the original. */
  index: number;
  subject: Subject;
}

export function EntryCard({ entry, index, subject }: EntryCardProps): ReactNode {
  const { id, label, outcome, own } = entry;
  const isHeard = useAudition(({ heardId }) => heardId === id);
  const isOriginal = index === 0;
  const settings = settingsFor(subject.document, entry.settings);
  const origin = originWithoutSound(subject.document);
  const aboutOriginal = origin
    ? `${origin} has no original sound`
    : 'Spectrogram of the sound as it was opened';
  const detail = isOriginal ? aboutOriginal : (own?.detail ?? describeSettings(settings));
  return (
    <li
      className={styles.card}
      aria-label={label}
      aria-busy={outcome.status === 'waiting' || outcome.status === 'running'}
      data-heard={isHeard}
      style={{ color: isOriginal ? undefined : seriesColour(index - 1) }}
    >
      <header>
        <Button
          className={styles.hear}
          variant="quiet"
          aria-label={`Hear ${label}`}
          help="Plays this one, from the sample that is playing."
          shortcut={index < 9 ? String(index + 1) : undefined}
          pressed={isHeard}
          onClick={() => {
            hear(id);
            play();
          }}
        >
          {index < 9 && <kbd>{index + 1}</kbd>}
          <span>{label}</span>
          {isHeard && <Volume2 size={14} aria-hidden />}
        </Button>
        {!isOriginal && (
          <>
            {!own && (
              <VariantSettings variant={{ id, label, settings }} document={subject.document} />
            )}
            <IconButton
              icon={X}
              label={`Unpin ${label}`}
              help="Takes this variant out of the comparison."
              onClick={() => (own ? dropOwnVariant() : unpinVariant(id))}
            />
          </>
        )}
      </header>
      <p className={styles.detail}>
        <Facts text={detail} />
      </p>
      <SmallMap
        label={
          isOriginal
            ? 'Spectrogram of the original'
            : `${origin ? 'Spectrogram' : 'Phase error'} of ${label}`
        }
        map={renderingOf(entry)?.phaseMap ?? null}
        whole={rangeOf(subject)}
        showsPlayhead={isHeard}
        onPress={() => hear(id)}
      >
        {outcome.status !== 'done' && (
          <div className={styles.status}>
            {outcome.status === 'waiting' && 'Waiting its turn'}
            {outcome.status === 'running' && `Rebuilding, ${Math.round(100 * outcome.progress)}%`}
            {outcome.status === 'failed' && (
              <>
                <span role="alert">{outcome.message}</span>
                <Button help="Rebuilds this one again." onClick={() => retry(id)}>
                  Try again
                </Button>
              </>
            )}
          </div>
        )}
      </SmallMap>
      <EntryFigures
        rendering={renderingOf(entry)}
        index={index}
        hasDelay={!own}
        settings={isOriginal ? null : settings}
        sampleRate={subject.shape.sampleRate}
      />
    </li>
  );
}
