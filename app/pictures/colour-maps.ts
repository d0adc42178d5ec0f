import {
  interpolateCividis,
  interpolateInferno,
  interpolateLab,
  interpolateMagma,
  interpolateViridis,
  rgb,
} from 'd3';

export const PALETTE_SIZE = 256;

/** Each rises evenly in lightness, so that equal steps in decibels look equal. */
export const COLOUR_MAPS = {
  magma: { label: 'Magma', colourAt: interpolateMagma },
  inferno: { label: 'Inferno', colourAt: interpolateInferno },
  viridis: { label: 'Viridis', colourAt: interpolateViridis },
  cividis: { label: 'Cividis', colourAt: interpolateCividis },
  grey: { label: 'Grey', colourAt: interpolateLab('black', 'white') },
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
