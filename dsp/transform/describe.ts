import type { TransformSettings } from './settings.ts';
import { designGabor } from './gabor-design.ts';
import { WINDOWS } from './windows.ts';

/** Three short phrases that tell a transform from any other. */
export function describeTransform(settings: TransformSettings): string[] {
  const { window, fftSize, hop, winLength = fftSize, gabor } = settings;
  const length = winLength === fftSize ? '' : ` ${winLength}`;
  if (!gabor) return [WINDOWS[window].label + length, `FFT ${fftSize}`, `hop ${hop}`];
  const { halfLength } = designGabor(gabor);
  const kind = gabor.lattice === 'hex' ? 'Gabor hex' : 'Gabor';
  return [
    gabor.dual === 'self' ? `${kind}, self-dual` : kind,
    `window ${2 * halfLength + 1}`,
    `q = ${gabor.oversampling}`,
  ];
}
