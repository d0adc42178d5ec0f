/** MATLAB's jet, which OpenCV has too, turns its corners at other places than matplotlib's. */
export const COLOUR_MAP_NAMES = [
  'grey',
  'magma',
  'viridis',
  'inferno',
  'plasma',
  'turbo',
  'jet',
  'matlab-jet',
] as const;
export type ColourMapName = (typeof COLOUR_MAP_NAMES)[number];
