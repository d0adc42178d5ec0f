import type { Tile } from '../../document/pictures/tile.ts';
import { PALETTE_SIZE, paletteOf } from './colour-maps.ts';
import { BLANK_RGB, rowEdgesHz, type Patch, type Renderer, type Scene } from './renderer.ts';
import { FRAGMENT_SHADER, TEXTURE_WIDTH, VERTEX_SHADER } from './shaders.ts';

/** The texture unit of each sampler in the shader. */
const UNITS = { tile: 0, before: 1, after: 2, rowEdges: 3, palette: 4 };

/**
 * The browser keeps the tiles of every waiting scene in a buffer that grows to 16 MB and stays.
 * A graphics card that keeps up is one scene behind, and is never waited for.
 */
const MOST_SCENES_WAITING = 2;

/** Null where the browser has no WebGL2. After a lost context it draws its last scene again. */
export function createWebglRenderer(canvas: HTMLCanvasElement): Renderer | null {
  // Keeping the drawing buffer lets the picture be read back, to be saved or checked.
  const options: WebGLContextAttributes = {
    alpha: false,
    antialias: false,
    depth: false,
    preserveDrawingBuffer: true,
  };
  const gl = canvas.getContext('webgl2', options);
  if (!gl) return null;
  let painter: Painter | null = null;
  let lastScene: Scene | null = null;

  const draw = (scene: Scene): void => {
    lastScene = scene;
    if (gl.isContextLost()) return;
    painter ??= new Painter(gl);
    painter.draw(scene);
  };
  const listening = new AbortController();
  const onLost = (event: Event): void => {
    event.preventDefault(); // Without this the browser never restores the context.
    painter = null;
  };
  canvas.addEventListener('webglcontextlost', onLost, listening);
  canvas.addEventListener('webglcontextrestored', () => lastScene && draw(lastScene), listening);

  return {
    mostPixelRatio: 2,
    draw,
    isBehind: () => painter?.isBehind() ?? false,
    dispose() {
      listening.abort();
      // A page may hold only a few contexts, so this one is given up at once.
      gl.getExtension('WEBGL_lose_context')?.loseContext();
    },
  };
}

/** Everything that lives and dies with one context. */
class Painter {
  private readonly program: WebGLProgram;
  private readonly locations = new Map<string, WebGLUniformLocation | null>();
  private readonly textures = new Map<Tile, WebGLTexture>();
  /** One for each of the latest scenes, oldest first. */
  private readonly fences: (WebGLSync | null)[] = [];

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.program = link(gl);
    gl.useProgram(this.program);
    this.setIntegers(UNITS);
    this.createTexture(UNITS.rowEdges);
    this.createTexture(UNITS.palette);
    gl.clearColor(BLANK_RGB[0] / 255, BLANK_RGB[1] / 255, BLANK_RGB[2] / 255, 1);
  }

  draw(scene: Scene): void {
    const { gl } = this;
    const { height } = gl.canvas;
    const edges = rowEdgesHz(scene, height);
    gl.activeTexture(gl.TEXTURE0 + UNITS.rowEdges);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RG32F, height, 1, 0, gl.RG, gl.FLOAT, edges);
    const colours = paletteOf(scene.colourMap);
    gl.activeTexture(gl.TEXTURE0 + UNITS.palette);
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.RGBA,
      PALETTE_SIZE,
      1,
      0,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      colours,
    );
    this.setFloats({ floorDb: scene.floorDb, ceilingDb: scene.ceilingDb });

    gl.clear(gl.COLOR_BUFFER_BIT);
    for (const patch of scene.patches) this.drawPatch(patch);

    const shown = new Set(
      scene.patches.flatMap(({ tile, before, after }) => [tile, before, after]),
    );
    for (const [tile, texture] of this.textures) {
      if (shown.has(tile)) continue;
      gl.deleteTexture(texture);
      this.textures.delete(tile);
    }

    this.fences.push(gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0));
    if (this.fences.length > MOST_SCENES_WAITING) gl.deleteSync(this.fences.shift() ?? null);
    gl.flush();
  }

  isBehind(): boolean {
    const { gl } = this;
    const oldest = this.fences.at(-MOST_SCENES_WAITING);
    return !!oldest && gl.getSyncParameter(oldest, gl.SYNC_STATUS) === gl.UNSIGNALED;
  }

  private drawPatch(patch: Patch): void {
    const { gl } = this;
    const { tile, before, after, left, right, firstColumn, columnsPerPixel, hertzPerBin } = patch;
    this.bindTile(UNITS.tile, tile);
    this.bindTile(UNITS.before, before ?? tile);
    this.bindTile(UNITS.after, after ?? tile);
    this.setFloats({ left, firstColumn, columnsPerPixel, hertzPerBin });
    this.setIntegers({
      columns: tile.columns,
      bins: tile.bins,
      columnBefore: before ? before.columns - 1 : 0,
      columnAfter: after ? 0 : tile.columns - 1,
      hasValues: Number(tile.value !== null),
      blendColumns: Number(patch.smooth),
    });
    gl.viewport(left, 0, right - left, gl.canvas.height);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  private bindTile(unit: number, tile: Tile): void {
    const { gl } = this;
    const uploaded = this.textures.get(tile);
    if (uploaded) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, uploaded);
      return;
    }
    this.textures.set(tile, this.createTexture(unit));
    const planes = tile.value ? [tile.levelDb, tile.value] : [tile.levelDb];
    const wholeRows = Math.floor(tile.levelDb.length / TEXTURE_WIDTH);
    const rest = tile.levelDb.length % TEXTURE_WIDTH;
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.R32F, TEXTURE_WIDTH, planes.length * (wholeRows + 1));
    const upload = (row: number, width: number, rows: number, data: Float32Array): void =>
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, row, width, rows, gl.RED, gl.FLOAT, data);
    planes.forEach((plane, order) => {
      const row = order * (wholeRows + 1);
      upload(row, TEXTURE_WIDTH, wholeRows, plane);
      upload(row + wholeRows, rest, 1, plane.subarray(plane.length - rest));
    });
  }

  private createTexture(unit: number): WebGLTexture {
    const { gl } = this;
    const texture = gl.createTexture();
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    // A float texture reads as black under any other filter.
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    return texture;
  }

  private setFloats(values: Record<string, number>): void {
    for (const name in values) this.gl.uniform1f(this.locate(name), values[name]);
  }

  private setIntegers(values: Record<string, number>): void {
    for (const name in values) this.gl.uniform1i(this.locate(name), values[name]);
  }

  private locate(name: string): WebGLUniformLocation | null {
    const location = this.locations.get(name) ?? this.gl.getUniformLocation(this.program, name);
    this.locations.set(name, location);
    return location;
  }
}

function link(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  const attach = (type: GLenum, source: string): void => {
    const shader = gl.createShader(type);
    if (!shader) return;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  };
  attach(gl.VERTEX_SHADER, VERTEX_SHADER);
  attach(gl.FRAGMENT_SHADER, FRAGMENT_SHADER);
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost()) {
    throw new Error(`The picture's shaders did not build: ${gl.getProgramInfoLog(program)}`);
  }
  return program;
}
