import { flipRevealed, REVEALED_ZERO, type Tile } from '../../document/pictures/tile.ts';
import { PALETTE_SIZE, paletteOf } from './colour-maps.ts';
import { BLANK_RGB, FADE_DB, HATCH, rowEdgesHz, STIPPLE } from './renderer.ts';
import type { Patch, Renderer, Scene } from './renderer.ts';

type Pixels = Pick<ImageData, 'data' | 'width' | 'height'>;

/** One column of a tile, resampled to the picture's rows from the bottom up. */
interface Strip {
  column: number;
  levelDb: Float32Array;
  value: Float32Array;
}

/** The fallback for browsers without WebGL2. */
export function createCanvasRenderer(canvas: HTMLCanvasElement): Renderer {
  const context = canvas.getContext('2d', { alpha: false });
  if (!context) throw new Error('This browser cannot draw on a canvas.');
  return {
    mostPixelRatio: 1,
    draw(scene) {
      const image = context.createImageData(canvas.width, canvas.height);
      rasterise(scene, image);
      context.putImageData(image, 0, 0);
    },
    dispose() {},
  };
}

/** Takes the same steps as the fragment shader in shaders.ts. */
export function rasterise(scene: Scene, image: Pixels): void {
  const [blank] = new Uint32Array(Uint8Array.of(...BLANK_RGB, 255).buffer);
  new Uint32Array(image.data.buffer).fill(blank);
  const edgesHz = rowEdgesHz(scene, image.height);
  const createStrip = (): Strip => ({
    column: NaN,
    levelDb: new Float32Array(image.height),
    value: new Float32Array(image.height),
  });
  // Neighbouring columns differ in parity, so two strips hold both sides of every blend.
  const strips = [createStrip(), createStrip()];

  for (const patch of scene.patches) {
    strips[0].column = strips[1].column = NaN;
    const stripAt = (column: number): Strip => {
      const strip = strips[column & 1];
      if (strip.column !== column) resample(patch, column, edgesHz, scene.floorDb, strip);
      return strip;
    };
    for (let x = patch.left; x < patch.right; x++) {
      const column = patch.firstColumn + (x - patch.left) * patch.columnsPerPixel;
      const nearest = Math.min(Math.max(Math.round(column), 0), patch.tile.columns - 1);
      const earlier = stripAt(patch.smooth ? Math.floor(column) : nearest);
      const later = patch.smooth ? stripAt(earlier.column + 1) : earlier;
      const shade = patch.tile.value ? shadeValues : shadeLevels;
      shade(scene, image, x, earlier, later, column - Math.floor(column));
    }
  }
}

function locate({ tile, before, after }: Patch, column: number): [Tile, number] {
  if (column < 0) return before ? [before, before.columns - 1] : [tile, 0];
  if (column >= tile.columns) return after ? [after, 0] : [tile, tile.columns - 1];
  return [tile, column];
}

function mix(a: number, b: number, share: number): number {
  return a + (b - a) * share;
}

function mixValues(a: number, b: number, share: number): number {
  if (a < 0 || b < 0) return share < 0.5 ? a : b;
  return mix(a, b, share);
}

/** A row that spans several bins takes the loudest, so that a thin line stays visible. */
function resample(
  patch: Patch,
  column: number,
  edgesHz: Float32Array,
  floorDb: number,
  out: Strip,
): void {
  const [{ bins, levelDb, value }, ownColumn] = locate(patch, column);
  const start = ownColumn * bins;
  out.column = column;
  for (let row = 0; row < out.levelDb.length; row++) {
    const low = edgesHz[2 * row] / patch.hertzPerBin;
    const high = edgesHz[2 * row + 1] / patch.hertzPerBin;
    if (high - low < 1) {
      const middle = Math.min((low + high) / 2, bins - 1);
      const bin = Math.min(Math.floor(middle), bins - 2);
      const under = Math.max(levelDb[start + bin], floorDb);
      const over = Math.max(levelDb[start + bin + 1], floorDb);
      out.levelDb[row] = mix(under, over, middle - bin);
      if (value)
        out.value[row] = mixValues(value[start + bin], value[start + bin + 1], middle - bin);
      continue;
    }
    const last = start + Math.min(Math.floor(high), bins - 1);
    let loudest = start + Math.min(Math.ceil(low), bins - 1);
    for (let index = loudest + 1; index <= last; index++) {
      if (levelDb[index] > levelDb[loudest]) loudest = index;
    }
    out.levelDb[row] = Math.max(levelDb[loudest], floorDb);
    if (value) out.value[row] = value[loudest];
  }
}

function paletteOffset(share: number): number {
  return 4 * Math.round(Math.min(Math.max(share, 0), 1) * (PALETTE_SIZE - 1));
}

function shadeLevels(
  scene: Scene,
  image: Pixels,
  x: number,
  a: Strip,
  b: Strip,
  share: number,
): void {
  const { data, width, height } = image;
  const palette = paletteOf(scene.colourMap);
  for (let row = 0; row < height; row++) {
    const levelDb = mix(a.levelDb[row], b.levelDb[row], share);
    const entry = paletteOffset((levelDb - scene.floorDb) / (scene.ceilingDb - scene.floorDb));
    const pixel = 4 * ((height - 1 - row) * width + x);
    for (let part = 0; part < 3; part++) data[pixel + part] = palette[entry + part];
  }
}

function shadeValues(
  scene: Scene,
  image: Pixels,
  x: number,
  a: Strip,
  b: Strip,
  share: number,
): void {
  const { data, width, height } = image;
  const palette = paletteOf(scene.colourMap);
  for (let row = 0; row < height; row++) {
    const levelDb = mix(a.levelDb[row], b.levelDb[row], share);
    const opacity = Math.min((levelDb - scene.floorDb) / FADE_DB, 1);
    const marked = mixValues(a.value[row], b.value[row], share);
    const isRevealed = marked <= REVEALED_ZERO;
    const value = isRevealed ? flipRevealed(marked) : marked;
    const hatch = (x + row) % HATCH.period < HATCH.width ? HATCH.light : HATCH.dark;
    const entry = paletteOffset(value);
    const pixel = 4 * ((height - 1 - row) * width + x);
    for (let part = 0; part < 3; part++) {
      data[pixel + part] = mix(BLANK_RGB[part], value < 0 ? hatch : palette[entry + part], opacity);
    }
    if (isRevealed && x % STIPPLE.period === 0 && row % STIPPLE.period === 0) {
      data.fill(STIPPLE.grey, pixel, pixel + 3);
    }
  }
}
