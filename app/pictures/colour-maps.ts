import { CIVIDIS, DIVERGING, GREY, INFERNO, MAGMA, VIRIDIS } from './colour-stops.ts';

export const PALETTE_SIZE = 256;

interface ColourMap {
  label: string;
  /** Red, green and blue from 0 to 255, for a share from 0 to 1. */
  bytesAt(share: number): number[];
  /** The same for CSS. */
  colourAt(share: number): string;
}

/** Goes in straight lines through evenly spaced colours. */
function through(label: string, stops: string): ColourMap {
  const bytes = (stops.match(/\w\w/g) ?? []).map((hex) => parseInt(hex, 16));
  const last = bytes.length / 3 - 1;
  function bytesAt(share: number): number[] {
    const place = last * Math.min(Math.max(share || 0, 0), 1);
    const stop = Math.min(Math.floor(place), last - 1);
    return [0, 1, 2].map((part) => {
      const [from, to] = [bytes[3 * stop + part], bytes[3 * stop + 3 + part]];
      return Math.round(from + (place - stop) * (to - from));
    });
  }
  return { label, bytesAt, colourAt: (share) => `rgb(${bytesAt(share).join(', ')})` };
}

/** Each rises evenly in lightness, so that equal steps in decibels look equal. */
export const LEVEL_MAPS = {
  magma: through('Magma', MAGMA),
  inferno: through('Inferno', INFERNO),
  viridis: through('Viridis', VIRIDIS),
  cividis: through('Cividis', CIVIDIS),
  grey: through('Grey', GREY),
};

export const COLOUR_MAPS = { ...LEVEL_MAPS, diverging: through('Blue to orange', DIVERGING) };

export type ColourMapName = keyof typeof COLOUR_MAPS;

const palettes = new Map<ColourMapName, Uint8Array>();

/** The colour map as a look-up table of RGBA bytes. */
export function paletteOf(name: ColourMapName): Uint8Array {
  let palette = palettes.get(name);
  if (palette) return palette;
  palette = new Uint8Array(4 * PALETTE_SIZE);
  for (let step = 0; step < PALETTE_SIZE; step++) {
    palette.set([...COLOUR_MAPS[name].bytesAt(step / (PALETTE_SIZE - 1)), 255], 4 * step);
  }
  palettes.set(name, palette);
  return palette;
}
