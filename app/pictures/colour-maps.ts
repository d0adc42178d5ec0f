import { interpolateLab, interpolateRgb, piecewise, rgb } from 'd3';
import { CIVIDIS, INFERNO, MAGMA, VIRIDIS } from './colour-stops.ts';

export const PALETTE_SIZE = 256;

function through(stops: string): (share: number) => string {
  const colours = stops.trim().split(/\s+/);
  return piecewise(
    interpolateRgb,
    colours.map((hex) => `#${hex}`),
  );
}

/** Each rises evenly in lightness, so that equal steps in decibels look equal. */
export const LEVEL_MAPS = {
  magma: { label: 'Magma', colourAt: through(MAGMA) },
  inferno: { label: 'Inferno', colourAt: through(INFERNO) },
  viridis: { label: 'Viridis', colourAt: through(VIRIDIS) },
  cividis: { label: 'Cividis', colourAt: through(CIVIDIS) },
  grey: { label: 'Grey', colourAt: interpolateLab('black', 'white') },
};

/** Dark in the middle, so that no error is as calm as the blank around it. */
const DIVERGING = ['#b5e6ff', '#2f86d6', '#2b2e36', '#d6602f', '#ffd9a8'];

export const COLOUR_MAPS = {
  ...LEVEL_MAPS,
  diverging: { label: 'Blue to orange', colourAt: piecewise(interpolateLab, DIVERGING) },
};

export type ColourMapName = keyof typeof COLOUR_MAPS;

const palettes = new Map<ColourMapName, Uint8Array>();

/** The colour map as a look-up table of RGBA bytes. */
export function paletteOf(name: ColourMapName): Uint8Array {
  let palette = palettes.get(name);
  if (palette) return palette;
  palette = new Uint8Array(4 * PALETTE_SIZE);
  for (let step = 0; step < PALETTE_SIZE; step++) {
    const { r, g, b } = rgb(COLOUR_MAPS[name].colourAt(step / (PALETTE_SIZE - 1)));
    palette.set([r, g, b, 255], 4 * step);
  }
  palettes.set(name, palette);
  return palette;
}
