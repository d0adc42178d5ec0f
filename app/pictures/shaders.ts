import { REVEALED_ZERO } from '../../document/pictures/tile.ts';
import { PALETTE_SIZE } from './colour-maps.ts';
import { BLANK_RGB, FADE_DB, HATCH, STIPPLE } from './renderer.ts';

/** Planes wrap into rows of this length, since a column of 8193 bins is past the texture limit. */
export const TEXTURE_WIDTH = 1024;

/** One triangle that covers the viewport. */
export const VERTEX_SHADER = `#version 300 es
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
}`;

/** canvas-renderer.ts takes the same steps. A point is a level in dB (x) and a value (y). */
export const FRAGMENT_SHADER = `#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;

uniform sampler2D tile, before, after, rowEdges, palette;
uniform int columns, bins, columnBefore, columnAfter;
uniform bool hasValues, blendColumns;
uniform float left, firstColumn, columnsPerPixel, hertzPerBin, floorDb, ceilingDb;
out vec4 colour;

// Levels fill the first half of a texture's rows, and values, if any, the second.
vec2 pointAt(sampler2D planes, int index) {
  ivec2 texel = ivec2(index & ${TEXTURE_WIDTH - 1}, index >> ${Math.log2(TEXTURE_WIDTH)});
  float level = max(texelFetch(planes, texel, 0).r, floorDb);
  if (!hasValues) return vec2(level, 0.0);
  texel.y += textureSize(planes, 0).y / 2;
  return vec2(level, texelFetch(planes, texel, 0).r);
}

vec2 blend(vec2 a, vec2 b, float share) {
  vec2 point = mix(a, b, share);
  if (a.y < 0.0 || b.y < 0.0) point.y = share < 0.5 ? a.y : b.y;
  return point;
}

// The loudest bin of a row that spans several, so that a thin line stays visible.
vec2 rowOf(sampler2D planes, int column, vec2 edges) {
  int start = column * bins;
  if (edges.y - edges.x < 1.0) {
    float middle = clamp(0.5 * (edges.x + edges.y), 0.0, float(bins - 1));
    int bin = min(int(middle), bins - 2);
    return blend(pointAt(planes, start + bin), pointAt(planes, start + bin + 1), middle - float(bin));
  }
  int first = clamp(int(ceil(edges.x)), 0, bins - 1);
  int last = min(int(edges.y), bins - 1);
  vec2 loudest = pointAt(planes, start + first);
  for (int bin = first + 1; bin <= last; bin++) {
    vec2 point = pointAt(planes, start + bin);
    if (point.x > loudest.x) loudest = point;
  }
  return loudest;
}

vec2 columnAt(int column, vec2 edges) {
  if (column < 0) return rowOf(before, columnBefore, edges);
  if (column >= columns) return rowOf(after, columnAfter, edges);
  return rowOf(tile, column, edges);
}

vec3 paletteAt(float share) {
  int entry = int(clamp(share, 0.0, 1.0) * ${PALETTE_SIZE - 1}.0 + 0.5);
  return texelFetch(palette, ivec2(entry, 0), 0).rgb;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec2 edges = texelFetch(rowEdges, ivec2(pixel.y, 0), 0).rg / hertzPerBin;
  float column = firstColumn + (float(pixel.x) - left) * columnsPerPixel;
  vec2 point;
  if (blendColumns) {
    int earlier = int(floor(column));
    point = blend(columnAt(earlier, edges), columnAt(earlier + 1, edges), fract(column));
  } else {
    point = rowOf(tile, clamp(int(column + 0.5), 0, columns - 1), edges);
  }
  if (!hasValues) {
    colour = vec4(paletteAt((point.x - floorDb) / (ceilingDb - floorDb)), 1.0);
    return;
  }
  if (point.y <= ${REVEALED_ZERO}.0) {
    if (pixel.x % ${STIPPLE.period} == 0 && pixel.y % ${STIPPLE.period} == 0) {
      colour = vec4(vec3(${STIPPLE.grey}.0 / 255.0), 1.0);
      return;
    }
    point.y = ${REVEALED_ZERO}.0 - point.y;
  }
  bool stripe = (pixel.x + pixel.y) % ${HATCH.period} < ${HATCH.width};
  vec3 hatch = vec3(stripe ? ${HATCH.light}.0 : ${HATCH.dark}.0) / 255.0;
  vec3 ink = point.y < 0.0 ? hatch : paletteAt(point.y);
  float opacity = min((point.x - floorDb) / ${FADE_DB}.0, 1.0);
  colour = vec4(mix(vec3(${BLANK_RGB.join(', ')}) / 255.0, ink, opacity), 1.0);
}`;
