const SERIES_COLOURS = 8;

/** The theme's colours in turn. Past the last they come again, mixed towards the text's. */
export function seriesColour(index: number): string {
  const colour = `var(--color-series-${(index % SERIES_COLOURS) + 1})`;
  return index < SERIES_COLOURS ? colour : `color-mix(in oklab, ${colour} 35%, var(--color-text))`;
}
