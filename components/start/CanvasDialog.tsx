import { useRef, useState, type ReactNode } from 'react';
import { openBlank, openPicture, type PicturePlace } from '../../app/files/canvas.ts';
import { useView } from '../../app/stores/view.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import styles from './Start.module.css';

const RATES = [8000, 16000, 22050, 44100, 48000, 96000].map((value) => ({
  value,
  label: `${value / 1000} kHz`,
}));

interface CanvasDialogProps {
  withPicture: boolean;
  onClose(): void;
}

export function CanvasDialog({ withPicture, onClose }: CanvasDialogProps): ReactNode {
  const scale = useView((view) => view.scale);
  const [place, setPlace] = useState({ seconds: 5, sampleRate: 44100, lowHz: 100, highHz: 10000 });
  const change = (part: Partial<PicturePlace>): void => setPlace({ ...place, ...part });
  const fileInput = useRef<HTMLInputElement>(null);
  const nyquist = place.sampleRate / 2;

  function finish(file?: File): void {
    void (file ? openPicture(file, { ...place, scale }) : openBlank(place));
    onClose();
  }

  return (
    <Dialog title={withPicture ? 'Sound from a picture' : 'Blank canvas'} onClose={onClose}>
      <div className={styles.form}>
        <p>
          {withPicture
            ? `The picture becomes the spectrogram, on the ${scale} axis in use. Its ground is silence. For a picture of a real spectrogram, use Open instead, which undoes its colour map.`
            : 'Silence to draw on. The tone pen makes clean notes.'}
        </p>
        <NumberField
          label="Length"
          help="How long the sound lasts."
          unit="s"
          min={0.1}
          max={600}
          step={0.1}
          value={place.seconds}
          onChange={(seconds) => change({ seconds })}
        />
        <Select
          label="Sample rate"
          help="Twice the highest frequency that you can draw."
          options={RATES}
          value={place.sampleRate}
          onChange={(sampleRate) =>
            change({ sampleRate, highHz: Math.min(place.highHz, sampleRate / 2) })
          }
        />
        {withPicture && (
          <>
            <NumberField
              label="Top"
              help="The frequency of the picture's top edge."
              unit="Hz"
              min={place.lowHz + 1}
              max={nyquist}
              value={place.highHz}
              onChange={(highHz) => change({ highHz })}
            />
            <NumberField
              label="Bottom"
              help="The frequency of the picture's bottom edge."
              unit="Hz"
              min={20}
              max={place.highHz - 1}
              value={place.lowHz}
              onChange={(lowHz) => change({ lowHz })}
            />
            <input
              ref={fileInput}
              hidden
              type="file"
              accept="image/*"
              aria-label="Picture file"
              onChange={({ target }) => target.files?.[0] && finish(target.files[0])}
            />
          </>
        )}
        <div className={styles.actions}>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            onClick={() => (withPicture ? fileInput.current?.click() : finish())}
          >
            {withPicture ? 'Choose picture…' : 'Create'}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
