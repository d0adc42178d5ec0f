import type { Kernels } from '../kernels/kernels.ts';
import type { TransformSettings } from './settings.ts';
import { createGabor } from './gabor.ts';
import { createStft } from './stft.ts';
import type { Transform } from './transform.ts';

export function createTransform(kernels: Kernels, settings: TransformSettings): Transform {
  return settings.gabor ? createGabor(kernels, settings.gabor) : createStft(kernels, settings);
}
