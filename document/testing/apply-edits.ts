import { defaultKernels } from '../../dsp/kernels/default.ts';
import { readerOf, type Sound, type SoundReader, type Span } from '../../dsp/sound.ts';
import { kindOf, type WaveformEdit } from '../edits/edit.ts';

export function soundIn(reader: SoundReader): Sound {
  const channels = Array.from({ length: reader.channelCount }, (_, channel) => {
    const samples = new Float32Array(reader.length);
    reader.read(channel, 0, samples);
    return samples;
  });
  return { sampleRate: reader.sampleRate, channels };
}

function cutUp({ start, end }: Span, length: number): Span[] {
  return Array.from({ length: Math.ceil((end - start) / length) }, (_, index) => ({
    start: start + index * length,
    end: Math.min(start + (index + 1) * length, end),
  }));
}

/** Runs one waveform edit on all channels, in spans of `spanLength`, without the renderer. */
export function applied(
  sound: Sound,
  edit: WaveformEdit,
  spanLength = 30_011,
): Sound & { remark: string | null } {
  const [kind, input] = [kindOf(edit), readerOf(sound)];
  const spans = cutUp(kind.reach(edit, input), spanLength);
  const { survey } = kind;
  const measurements = spans.map((span) => survey?.measure(edit, input, span, defaultKernels()));
  const finding = survey?.conclude(edit, measurements, input);
  const channels = sound.channels.map((samples) => samples.slice());
  for (const span of spans) {
    const written = kind.apply(edit, input, span, [...channels.keys()], finding, defaultKernels());
    written.forEach((samples, channel) => channels[channel].set(samples, span.start));
  }
  const remark = survey?.remark?.(edit, finding) ?? null;
  return { sampleRate: sound.sampleRate, channels, remark };
}
