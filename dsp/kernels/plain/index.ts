import { integratePlane, timeGradient } from '../../retrieval/pghi.ts';
import { lockToPeaks } from '../../retrieval/spsi.ts';
import type { Kernels } from '../kernels.ts';
import { createBandProduct } from './band.ts';
import { createChirpFft } from './chirp-fft.ts';
import { createFft } from './fft.ts';
import { projectOntoMagnitudes, refine } from './projection.ts';
import * as rows from './rows.ts';
import { integrateFrame } from './sweep-integration.ts';

/** The kernels in plain TypeScript, on fft.js. */
export const plainKernels: Kernels = {
  name: 'fft.js',
  allocate: (length) => new Float32Array(length),
  allocateUnset: (length) => new Float32Array(length),
  scoped: (work) => work(),
  fastFftSize: (least) => 2 ** Math.ceil(Math.log2(least)),
  createFft,
  createBandProduct,
  createChirpFft,
  ...rows,
  projectOntoMagnitudes,
  refine,
  timeGradient,
  integrateFrame,
  integratePlane,
  lockToPeaks,
};
