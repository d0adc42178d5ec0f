import { npyChunks } from '../../document/arrays/npy-export.ts';
import { readerOfSources } from '../../document/document.ts';
import { defaultKernels } from '../../dsp/kernels/default.ts';
import type { OutputFormat } from './format.ts';
import { writeAtomically } from './write-file.ts';

export const magnitudesOutput: OutputFormat = {
  async write({ document }, flags) {
    const chunks = npyChunks(defaultKernels(), readerOfSources(document), document);
    await writeAtomically(flags.output, chunks);
    const { window, hop } = document.settings;
    return {
      summary: `magnitudes for --rate ${document.source.sampleRate} --window ${window} --hop ${hop}`,
      warnings: flags.bits ? ['--bits has no effect on an array, which holds 32-bit floats.'] : [],
      figures: { errorDb: null },
    };
  },
};
