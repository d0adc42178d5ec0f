import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { selectedSeconds } from '../../app/edit/selection/selection.ts';
import { exportSound, sourceEncoding } from '../../app/files/export.ts';
import type { SoundDocument } from '../../document/document.ts';
import { isFloat } from '../../formats/audio/depth.ts';
import {
  describeEncoding,
  EXPORT_FORMATS,
  isLossy,
  usualBitRate,
  type Encoding,
} from '../../formats/audio/export-formats.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Select } from '../controls/Select.tsx';
import { ExportCarried } from './ExportCarried.tsx';
import styles from './ExportDialog.module.css';

const ENCODINGS: Encoding[] = [
  { container: 'wav', bits: '32f' },
  ...(['wav', 'flac', 'aiff'] as const).flatMap((container): Encoding[] => [
    { container, bits: '24' },
    { container, bits: '16' },
  ]),
  ...(['mp3', 'opus', 'ogg'] as const).map((container): Encoding => ({ container, bits: '24' })),
];
const SAMPLE_RATES = [8000, 16000, 22050, 24000, 32000, 44100, 48000, 88200, 96000, 192000];
const BIT_RATES = [32, 48, 64, 96, 128, 160, 192, 256, 320];
/** Stands for the sound's own rate, or the nearest that the format has. */
const OWN_RATE = 0;

/** Kept from one export to the next. */
const useChoices = create(() => ({ format: '24-bit WAV', dither: false, best: false }));

function ratesOf({ container }: Encoding): number[] {
  if (container === 'opus') return [];
  return container === 'mp3' ? SAMPLE_RATES.filter((rate) => rate <= 48000) : SAMPLE_RATES;
}

export function ExportDialog({
  document,
  onClose,
}: {
  document: SoundDocument;
  onClose(): void;
}): ReactNode {
  const { format: lastFormat, dither, best } = useChoices();
  const own = sourceEncoding(document);
  const { sampleRate: ownRate, channels } = document.source;
  const fitting = ENCODINGS.filter(
    ({ container }) => channels.length <= EXPORT_FORMATS[container].mostChannels,
  );
  const encodings = new Map(
    [...fitting, ...(own ? [own] : [])].map((each) => [describeEncoding(each), each]),
  );
  const [format, setFormat] = useState(own ? describeEncoding(own) : lastFormat);
  const [range] = useState(selectedSeconds);
  const [part, setPart] = useState(range ? 'selection' : 'whole');
  const [chosenRate, setRate] = useState(OWN_RATE);
  const [chosenBitRate, setBitRate] = useState<number | null>(null);

  const encoding = encodings.get(format) ?? ENCODINGS[0];
  const { container, bits } = encoding;
  const rates = ratesOf(encoding).filter((rate) => rate !== ownRate);
  const sampleRate = rates.includes(chosenRate) ? chosenRate : OWN_RATE;
  const usual = encoding.bitRate ?? usualBitRate(container, channels.length);
  const bitRate = chosenBitRate ?? usual;
  const isRounded = !isLossy(container) && !isFloat(bits);
  const parts = [{ value: 'whole', label: 'Whole sound' }];
  if (range) parts.push({ value: 'selection', label: 'Selection' });

  function save(): void {
    useChoices.setState({ format });
    void exportSound({
      ...encoding,
      bitRate,
      sampleRate: sampleRate || undefined,
      dither: dither && isRounded,
      best,
      range: part === 'selection' ? range : null,
    });
    onClose();
  }

  return (
    <Dialog title="Export sound" onClose={onClose}>
      <div className={styles.form}>
        <Select
          label="Format"
          help="WAV, FLAC and AIFF of one depth hold the same samples. MP3, Opus and Vorbis are smaller, and lossy."
          options={[...encodings.keys()].map((label) => ({ value: label, label }))}
          value={describeEncoding(encoding)}
          onChange={(chosen) => {
            setFormat(chosen);
            setBitRate(null);
          }}
        />
        <Select
          label="Sample rate"
          help="Another rate changes every sample. Opus is always 48 kHz."
          options={[
            {
              value: OWN_RATE,
              label: container === 'opus' ? '48 kHz' : `${ownRate / 1000} kHz, as it is`,
            },
            ...rates.map((rate) => ({ value: rate, label: `${rate / 1000} kHz` })),
          ]}
          value={sampleRate}
          onChange={(rate) => setRate(rate)}
        />
        {isLossy(container) && (
          <Select
            label="Bit rate"
            help="More bits lose less of the sound, and make a larger file."
            options={[...new Set([...BIT_RATES, usual])]
              .sort((a, b) => a - b)
              .map((rate) => ({ value: rate, label: `${rate} kbit/s` }))}
            value={bitRate}
            onChange={(rate) => setBitRate(rate)}
          />
        )}
        <Select
          label="Part"
          help="All of the sound, or the time that the selection spans."
          options={parts}
          value={part}
          onChange={(chosen) => setPart(chosen)}
        />
        <p>
          {range
            ? `The selection runs from ${range.startSeconds.toFixed(3)} to ${range.endSeconds.toFixed(3)} s, and is saved with all its frequencies.`
            : 'To save only a part, select it first.'}
        </p>
        {isRounded && (
          <Checkbox
            label="Dither"
            help="Adds faint triangular noise, so that rounding does not distort. Samples that no edit changed stay exact at the source's depth."
            checked={dither}
            onChange={(checked) => useChoices.setState({ dither: checked })}
          />
        )}
        <Checkbox
          label="Rebuild with Best, for the lowest error"
          help="Slower. Only the file changes: the page keeps its algorithm."
          checked={best}
          onChange={(checked) => useChoices.setState({ best: checked })}
        />
        <ExportCarried document={document} />
        <div className={styles.actions}>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" onClick={save}>
            Save
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
