import { download, safeStem } from '../files/download.ts';

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 12;
/** A PNG has this many pixels to each CSS pixel, which is enough for a slide. */
const PNG_SCALE = 3;
const FONT = ['font-family', 'font-size', 'font-weight'];
const PAINT = [
  ...['fill', 'fill-opacity', 'opacity', 'text-anchor', 'dominant-baseline', 'vector-effect'],
  ...['', '-width', '-opacity', '-dasharray', '-linecap', '-linejoin'].map((end) => `stroke${end}`),
];

function create(tag: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  return element;
}

function stylesOf(element: Element, names: string[]): Record<string, string> {
  const style = getComputedStyle(element);
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}

/** A copy of a drawing that needs no style sheet. */
function withOwnStyles(drawing: SVGSVGElement): SVGElement {
  const copy = drawing.cloneNode(true) as SVGElement;
  const originals = [drawing, ...drawing.querySelectorAll('*')];
  [copy, ...copy.querySelectorAll('*')].forEach((part, index) => {
    part.removeAttribute('class');
    part.removeAttribute('style');
    const styles = Object.entries(stylesOf(originals[index], [...PAINT, ...FONT]));
    for (const [name, value] of styles) part.setAttribute(name, value);
  });
  copy.setAttribute('overflow', getComputedStyle(drawing).overflowX);
  return copy;
}

/** What a node shows, as SVG in the window's coordinates. Text stays text, and lines stay lines. */
function partsOf(node: Node): SVGElement[] {
  if (node instanceof Text && node.parentElement) return textOf(node, node.parentElement);
  if (!(node instanceof Element) || node.matches('.visually-hidden, button')) return [];
  const { x, y, width, height } = node.getBoundingClientRect();
  const box = { x, y, width, height };
  const { backgroundColor, imageRendering } = getComputedStyle(node);
  if (node instanceof HTMLCanvasElement) {
    const style = `image-rendering:${imageRendering}`;
    return [
      create('image', { ...box, href: node.toDataURL(), preserveAspectRatio: 'none', style }),
    ];
  }
  if (node instanceof SVGSVGElement) {
    const copy = withOwnStyles(node);
    for (const [name, value] of Object.entries(box)) copy.setAttribute(name, `${value}`);
    return [copy];
  }
  const isClear = backgroundColor === 'rgba(0, 0, 0, 0)';
  const ground = isClear ? [] : [create('rect', { ...box, fill: backgroundColor })];
  return [...ground, ...[...node.childNodes].flatMap(partsOf)];
}

function textOf(node: Text, parent: Element): SVGElement[] {
  if (!node.data.trim()) return [];
  const range = new Range();
  range.selectNode(node);
  const { x, y, width, height } = range.getBoundingClientRect();
  const text = create('text', {
    ...stylesOf(parent, FONT),
    x,
    y: y + height / 2,
    fill: getComputedStyle(parent).color,
    'dominant-baseline': 'central',
    // The page's font may be missing where the figure is opened, and another must not run over.
    textLength: width,
    lengthAdjust: 'spacingAndGlyphs',
    style: 'white-space:pre',
  });
  text.textContent = node.data;
  return [text];
}

function svgOf(figure: Element): { file: Blob; width: number; height: number } {
  const bounds = figure.getBoundingClientRect();
  const [x, y] = [bounds.x - MARGIN, bounds.y - MARGIN];
  const [width, height] = [bounds.width, bounds.height].map((size) => Math.ceil(size) + 2 * MARGIN);
  const root = create('svg', { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  const fill = getComputedStyle(document.body).backgroundColor;
  root.append(create('rect', { x, y, width, height, fill }), ...partsOf(figure));
  const text = new XMLSerializer().serializeToString(root);
  return { file: new Blob([text], { type: 'image/svg+xml' }), width, height };
}

async function pngOf(figure: Element): Promise<Blob> {
  const { file, width, height } = svgOf(figure);
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export function titleOf(figure: Element): string {
  return figure.ariaLabel ?? figure.querySelector('[role=img]')?.ariaLabel ?? 'Figure';
}

/** Saves a figure as it is shown, with its axes and in the theme's colours. */
export async function saveFigure(figure: Element, format: 'svg' | 'png'): Promise<void> {
  const file = format === 'svg' ? svgOf(figure).file : await pngOf(figure);
  download(file, `${safeStem(titleOf(figure))}.${format}`);
}
