import { escapeMarkup } from '../making/texts.ts';

/** An SVG element, which a page can show in its own colours and a file can hold as text. */
export interface Shape {
  tag: string;
  /** In React's spelling, as in `strokeWidth`. */
  attributes: Record<string, string | number>;
  content?: string | Shape[];
}

export interface Figure {
  /** The stem of its file. */
  name: string;
  title: string;
  /** What it shows, for those who cannot see it. */
  description: string;
  width: number;
  height: number;
  shapes: Shape[];
}

export const FONT_SIZE = 12;
export const PIXELS_PER_LETTER = 6.6;
/** After Okabe and Ito (2008): told apart by the colour-blind, on paper and on a dark screen. */
export const PALETTE = ['#3a9bdc', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#8a8a8a'];
const LONGEST_LABEL = 30;

export function shape(tag: string, attributes: Shape['attributes'], content?: string): Shape {
  return { tag, attributes, content };
}

export function line(x1: number, y1: number, x2: number, y2: number, more = {}): Shape {
  return shape('line', { x1, y1, x2, y2, stroke: 'currentColor', ...more });
}

/** `y` is the middle of the line of text. */
export function label(x: number, y: number, text: string, anchor = 'middle', more = {}): Shape {
  const place = { x, y: y + FONT_SIZE / 3, textAnchor: anchor };
  return shape('text', { ...place, fill: 'currentColor', ...more }, text);
}

export function shortened(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : text;
}

export interface Axis {
  place(value: number): number;
  ticks: { at: number; text: string }[];
}

/** Covers `values` with round ticks, between two positions. */
export function axisOver(values: number[], from: number, to: number): Axis {
  const least = values.reduce((a, b) => Math.min(a, b));
  const span = values.reduce((a, b) => Math.max(a, b)) - least || 1;
  const decade = 10 ** Math.floor(Math.log10(span / 5));
  const step = decade * ([1, 2, 5].find((size) => span / (size * decade) <= 6) ?? 10);
  const [first, last] = [Math.floor(least / step + 1e-9), Math.ceil((least + span) / step - 1e-9)];
  const place = (value: number): number =>
    from + ((to - from) * (value / step - first)) / (last - first);
  const ticks = Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step);
  const textOf = (value: number): string => String(Number(value.toPrecision(10))).replace('-', '−');
  return { place, ticks: ticks.map((value) => ({ at: place(value), text: textOf(value) })) };
}

/** A file for a paper: black on white, with text that stays text. */
export function svgOf({ title, description, width, height, shapes }: Figure): string {
  const frame = { width, height, viewBox: `0 0 ${width} ${height}` };
  const style = { color: '#000', fontFamily: 'Helvetica, Arial, sans-serif', fontSize: FONT_SIZE };
  const content = [
    shape('title', {}, title),
    shape('desc', {}, description),
    shape('rect', { width, height, fill: '#fff' }),
    ...shapes,
  ];
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', ...frame, ...style };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markupOf({ tag: 'svg', attributes, content })}`;
}

function markupOf({ tag, attributes, content = '' }: Shape): string {
  // XML has no way to write most control codes.
  const escaped = (text: string): string => escapeMarkup(text.replace(/\p{Cc}/gu, ' '));
  const pairs = Object.entries(attributes).map(([key, value]) => {
    const name = key === 'viewBox' ? key : key.replace(/[A-Z]/g, (x) => `-${x.toLowerCase()}`);
    return ` ${name}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`;
  });
  const inner = typeof content === 'string' ? escaped(content) : content.map(markupOf).join('');
  return `<${tag}${pairs.join('')}>${inner}</${tag}>\n`;
}
