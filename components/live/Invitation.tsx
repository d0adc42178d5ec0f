import { AudioLines, MicOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLive } from '../../app/live/store.ts';
import { useDocument } from '../../app/stores/document.ts';
import styles from './Plot.module.css';

/** Stands on the spectrogram while nothing runs. */
export function Invitation(): ReactNode {
  const { source, fault } = useLive();
  const name = useDocument((state) => state.name);
  const Icon = fault ? MicOff : AudioLines;
  return (
    <div className={styles.invitation}>
      <Icon size={32} strokeWidth={1.5} aria-hidden />
      <h3>Hear the phase rebuilt as you speak</h3>
      {fault && <p role="alert">{fault}</p>}
      {source === 'microphone' && <p>Waiting for the microphone. Allow it if the browser asks.</p>}
      {source !== 'microphone' && !fault && (
        <p>
          Start the microphone, or loop “<bdi>{name}</bdi>”. Each moment loses its phase and gets a
          new one from the magnitudes alone. Switch algorithms to hear the difference.
        </p>
      )}
    </div>
  );
}
