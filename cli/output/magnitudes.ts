import type { ExportOptions } from '../../document/arrays/export-frames.ts';
import type { ArrayOptions } from '../../document/arrays/options.ts';
import { readerOfSources, type SoundDocument } from '../../document/document.ts';
import { arrayAmong } from '../../document/edits/array.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import { arrayOptionsFrom, flagsText, idleArrayWarnings, type ArrayFlags } from '../array-flags.ts';
import type { Outcome, OutputFlags, OutputFormat } from './format.ts';
import { writeAtomically } from './write-file.ts';

type Flags = OutputFlags & ArrayFlags & { melBands?: number };

/** Where the input is an array the flags describe that, and the output has the defaults. */
function exportOptions({ edits }: SoundDocument, flags: Flags): ExportOptions {
  const { melBands } = flags;
  const options = arrayAmong(edits) ? {} : arrayOptionsFrom(flags);
  return { ...options, mel: options.mel ?? (melBands ? 'slaney' : undefined), melBands };
}

/** The flags that open the file again. */
function describe({ source, settings }: SoundDocument, options: ExportOptions): string {
  const { window, fftSize, winLength, hop, ends } = settings;
  const { from, scale, logOf, range, normalized, scaling, transposed, mel, melNorm, fmin, fmax } =
    options;
  const isSizeEvident = !mel && Number.isInteger(Math.log2(fftSize));
  return flagsText({
    ...{
      sampleRate: source.sampleRate,
      from,
      window,
      fftSize: isSizeEvident ? undefined : fftSize,
      winLength,
      hop,
    },
    center: ends !== 'uncovered',
    padding: ends === 'reflected' && !from ? 'reflect' : options.padding,
    ...{ scale, logOf, range, normalized, scaling, transposed, mel, melNorm, fmin, fmax },
  });
}

function outcome(summary: string, flags: Flags, holds: string, warnings: string[] = []): Outcome {
  if (flags.bits) warnings.push(`--bits has no effect on ${holds}.`);
  return { summary, warnings, figures: { errorDb: null } };
}

export const magnitudesOutput: OutputFormat = {
  async write({ document }, flags) {
    const { npyChunks } = await import('../../document/arrays/export.ts');
    const options = exportOptions(document, flags);
    await writeAtomically(
      flags.output,
      npyChunks(defaultKernels(), readerOfSources(document), document, options),
    );
    const summary = `${options.mel ? 'mel bands' : 'magnitudes'} for ${describe(document, options)}`;
    return outcome(summary, flags, 'an array, which holds 32-bit floats');
  },
};

export const pictureOutput: OutputFormat = {
  async write({ document }, flags) {
    const { pictureOfMagnitudes } = await import('../../document/arrays/export.ts');
    const options = exportOptions(document, flags);
    const { settings, chunks } = pictureOfMagnitudes(
      defaultKernels(),
      readerOfSources(document),
      document,
      options,
    );
    await writeAtomically(flags.output, chunks);
    const { scale, range, mel, melNorm, fmin, fmax } = settings;
    const fixed: (keyof ArrayOptions)[] = [
      'range',
      'normalized',
      'scaling',
      'transposed',
      'colourMap',
      'flip',
    ];
    return outcome(
      `a picture for ${describe(document, { scale, range, mel, melNorm, fmin, fmax })}`,
      flags,
      'a picture, which has 16 bits',
      idleArrayWarnings(
        options,
        fixed,
        'on an exported picture, which is grey and carries its own range',
      ),
    );
  },
};
