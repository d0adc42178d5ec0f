import { PALETTE_SIZE, paletteOf } from '../pictures/colour-maps.ts';
import { hertzAt, type View } from '../pictures/view.ts';
import { useView } from '../stores/view.ts';
import { BAND_COUNT, hertzOfBand } from './filter-curve.ts';
import { onColumns } from './store.ts';

export const SHOWN_SECONDS = 8;
export const LIVE_FLOOR_DB = -100;
export const LIVE_CEILING_DB = -10;

/** The loudest bin between two shares of the Nyquist frequency, so that a thin line shows. */
function peakDb(column: Float32Array, low: number, high: number): number {
  const lastBin = column.length - 1;
  const end = Math.min(Math.round(high * lastBin), lastBin);
  let peak = -Infinity;
  for (let bin = Math.round(low * lastBin); bin <= end; bin++) peak = Math.max(peak, column[bin]);
  return peak;
}

function shareOfRange(db: number): number {
  return Math.min(Math.max((db - LIVE_FLOOR_DB) / (LIVE_CEILING_DB - LIVE_FLOOR_DB), 0), 1);
}

export function liveView(sampleRate: number): View {
  const viewport = {
    startSeconds: -SHOWN_SECONDS,
    endSeconds: 0,
    lowHz: 0,
    highHz: sampleRate / 2,
  };
  return { viewport, scale: 'mel' };
}

/** Scrolls the output's spectrogram in from the right. Returns how to stop. */
export function drawSpectrogram(canvas: HTMLCanvasElement, sampleRate: number): () => void {
  const { width, height } = canvas;
  const context = canvas.getContext('2d');
  const view = liveView(sampleRate);
  const edges = Array.from(
    { length: height + 1 },
    (_, row) => hertzAt(view, 1 - row / height) / (sampleRate / 2),
  );
  const palette = new Uint32Array(paletteOf(useView.getState().colourMap).buffer);
  let owedPixels = 0;
  context?.clearRect(0, 0, width, height);

  return onColumns(({ columns, columnSeconds }) => {
    owedPixels += (columns.length * columnSeconds * width) / SHOWN_SECONDS;
    const step = Math.floor(owedPixels);
    if (!context || step === 0) return;
    owedPixels -= step;
    const strip = new ImageData(step, height);
    const pixels = new Uint32Array(strip.data.buffer);
    for (let x = 0; x < step; x++) {
      const column = columns[Math.floor(((x + 0.5) * columns.length) / step)];
      for (let row = 0; row < height; row++) {
        const share = shareOfRange(peakDb(column, edges[row + 1], edges[row]));
        pixels[row * step + x] = palette[Math.round(share * (PALETTE_SIZE - 1))];
      }
    }
    context.drawImage(canvas, -step, 0);
    context.putImageData(strip, width - step, 0);
  });
}

/** The share of its height by which the spectrum may fall from one report to the next. */
const SPECTRUM_FALL = 0.03;

/** Draws the newest spectrum on the filter's axis, in the canvas's colour. Returns how to stop. */
export function drawSpectrum(canvas: HTMLCanvasElement, sampleRate: number): () => void {
  const { width, height } = canvas;
  const context = canvas.getContext('2d');
  const edge = (x: number): number =>
    hertzOfBand((x / width) * (BAND_COUNT - 1)) / (sampleRate / 2);
  const shares = new Float32Array(width + 1);
  if (context) {
    context.fillStyle = getComputedStyle(canvas).color;
    context.globalAlpha = 0.4;
  }

  const stop = onColumns(({ columns }) => {
    if (!context) return;
    const column = columns[columns.length - 1];
    context.clearRect(0, 0, width, height);
    context.beginPath();
    context.moveTo(0, height);
    for (let x = 0; x <= width; x += 2) {
      const share = shareOfRange(peakDb(column, edge(x - 1), edge(x + 1)));
      shares[x] = Math.max(share, shares[x] - SPECTRUM_FALL);
      context.lineTo(x, height * (1 - shares[x]));
    }
    context.lineTo(width, height);
    context.fill();
  });
  return () => {
    stop();
    context?.clearRect(0, 0, width, height);
  };
}
