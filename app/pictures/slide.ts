import { ticks } from 'd3';
import { MEANINGLESS, REVEALED_ZERO, type Layer } from '../../document/pictures/tile.ts';
import { rasterise } from './canvas-renderer.ts';
import { COLOUR_MAPS, type ColourMapName } from './colour-maps.ts';
import type { Scene } from './renderer.ts';
import { frequencyTicks, timeTicks } from './ticks.ts';

export interface Colours {
  colourMap: ColourMapName;
  low: number;
  high: number;
  unit: string;
}

interface Slide {
  title: string;
  /** The sound's name. */
  name: string;
  caption: string;
  whyEmpty: string | null;
  layer: Layer;
  /** As large as `PLOT`. */
  scene: Scene;
  colours: Colours;
}

type Context = CanvasRenderingContext2D;

const SIZE = { width: 1920, height: 1080 };
export const PLOT = { left: 200, top: 164, width: 1460, height: 750 };
const BOTTOM = PLOT.top + PLOT.height;
const BAR = { left: PLOT.left + PLOT.width + 36, width: 32 };
const TICK_PX = 10;
/** The type is this many times the page's, and the ticks keep their distance to match. */
const ENLARGEMENT = 2.4;

const FAMILY = '"Inter Variable", system-ui, sans-serif';
const GROUND = '#14161b';
const LINE = '#8b92a1';
const TYPE = {
  title: { font: `600 52px ${FAMILY}`, fillStyle: '#f4f5f7' },
  axis: { font: `500 34px ${FAMILY}`, fillStyle: '#f4f5f7' },
  label: { font: `30px ${FAMILY}`, fillStyle: '#c9cdd6' },
  note: { font: `24px ${FAMILY}`, fillStyle: '#a9afbc' },
};

const QUANTITIES: Partial<Record<Layer, string>> = {
  phaseError: 'Distance from the original phase',
  magnitudeError: 'Result minus target',
  instantaneousFrequency: 'Frequency less the bin’s',
  groupDelay: 'Delay as a share of the window',
};

/** A picture with its title, axes and colour bar, in type that reads from the back of a room. */
export async function drawSlide(slide: Slide): Promise<HTMLCanvasElement> {
  // A canvas does not wait for a font. Should it fail to load, the system's font serves.
  await document.fonts.load(TYPE.title.font).catch(() => []);
  const canvas = Object.assign(document.createElement('canvas'), SIZE);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw on a canvas.');
  context.fillStyle = GROUND;
  context.fillRect(0, 0, SIZE.width, SIZE.height);
  context.textBaseline = 'middle';

  const image = context.createImageData(PLOT.width, PLOT.height);
  rasterise(slide.scene, image);
  context.putImageData(image, PLOT.left, PLOT.top);
  Object.assign(context, { strokeStyle: LINE, lineWidth: 2 });
  context.strokeRect(PLOT.left - 1, PLOT.top - 1, PLOT.width + 2, PLOT.height + 2);

  write(context, 'title', `${slide.title}: ${slide.name}`, PLOT.left, 66, 'left');
  write(context, 'label', slide.caption, PLOT.left, 124, 'left');
  drawTimeAxis(context, slide.scene);
  drawFrequencyAxis(context, slide.scene);
  drawColourBar(context, slide.colours, QUANTITIES[slide.layer] ?? 'Level');
  const note = slide.whyEmpty ?? (slide.layer === 'phaseError' ? phaseLegend(slide.scene) : '');
  write(context, 'note', note, PLOT.left, BOTTOM + 124, 'left');
  return canvas;
}

/** Names only the marks that the picture has. */
function phaseLegend({ patches }: Scene): string {
  const has = (test: (value: number) => boolean): boolean =>
    patches.some(({ tile }) => tile.value?.some(test));
  const entries = [
    'Black: too quiet to matter',
    has((value) => value === MEANINGLESS) && 'Stripes: no original phase',
    has((value) => value <= REVEALED_ZERO) && 'Dots: phase revealed',
  ];
  return entries.filter(Boolean).join('  ·  ');
}

function drawTimeAxis(context: Context, scene: Scene): void {
  const marks = timeTicks(scene, PLOT.width / ENLARGEMENT);
  for (const { position, label } of marks) {
    const x = PLOT.left + position * PLOT.width;
    drawTick(context, x - 1, BOTTOM, 2, TICK_PX);
    write(context, 'label', label.replace(' s', ''), x, BOTTOM + 36, 'center');
  }
  const unit = marks.some(({ label }) => label.includes(':')) ? 'min:s' : 's';
  write(context, 'axis', `Time (${unit})`, PLOT.left + PLOT.width / 2, BOTTOM + 82, 'center');
}

function drawFrequencyAxis(context: Context, scene: Scene): void {
  for (const { position, label } of frequencyTicks(scene, PLOT.height / ENLARGEMENT)) {
    const y = BOTTOM - position * PLOT.height;
    drawTick(context, PLOT.left - TICK_PX, y - 1, TICK_PX, 2);
    write(context, 'label', label, PLOT.left - 2 * TICK_PX, y, 'right');
  }
  writeUpright(
    context,
    `Frequency (Hz${scene.scale === 'linear' ? '' : `, ${scene.scale} scale`})`,
    56,
  );
}

function drawColourBar(
  context: Context,
  { colourMap, low, high, unit }: Colours,
  quantity: string,
): void {
  for (let row = 0; row < PLOT.height; row++) {
    context.fillStyle = COLOUR_MAPS[colourMap].colourAt(row / (PLOT.height - 1));
    context.fillRect(BAR.left, BOTTOM - 1 - row, BAR.width, 1);
  }
  context.strokeRect(BAR.left - 1, PLOT.top - 1, BAR.width + 2, PLOT.height + 2);
  const right = BAR.left + BAR.width;
  for (const value of ticks(low, high, 6)) {
    const y = BOTTOM - ((value - low) / (high - low)) * PLOT.height;
    drawTick(context, right, y - 1, TICK_PX, 2);
    write(context, 'label', String(value).replace('-', '−'), right + 2 * TICK_PX, y, 'left');
  }
  writeUpright(context, `${quantity} (${unit})`, SIZE.width - 56);
}

function drawTick(context: Context, x: number, y: number, width: number, height: number): void {
  context.fillStyle = LINE;
  context.fillRect(Math.round(x), Math.round(y), width, height);
}

/** Text that is wider than the plot ends in an ellipsis. */
function write(
  context: Context,
  type: keyof typeof TYPE,
  text: string,
  x: number,
  y: number,
  textAlign: CanvasTextAlign,
): void {
  Object.assign(context, TYPE[type], { textAlign });
  const letters = [...text];
  while (context.measureText(text).width > PLOT.width) {
    letters.pop();
    text = `${letters.join('')}…`;
  }
  context.fillText(text, x, y);
}

function writeUpright(context: Context, text: string, x: number): void {
  context.save();
  context.translate(x, PLOT.top + PLOT.height / 2);
  context.rotate(-Math.PI / 2);
  write(context, 'axis', text, 0, 0, 'center');
  context.restore();
}
