export { multiplyByBand } from './band';
export { chirpForward, chirpInverseAdd } from './chirp';
export { forward, inverseAdd } from './fft';
export { integratePlane } from './flood';
export { projectOntoMagnitudes, refine } from './projection';
export { addProduct, areMagnitudes, fillUnknown, magnitude } from './rows';
export { mix, multiply, peak, squaredDistance } from './rows';
export { fromPolar, logarithm, phase } from './series';
export { integrateFrame, lockToPeaks, timeGradient } from './sweeps';

/** The first address that the module's own tables leave free. */
export function firstFreeAddress(): usize {
  return __heap_base;
}
