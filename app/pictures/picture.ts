import type { Edit } from '../../document/edits/edit.ts';
import { messageOf } from '../../dsp/input-error.ts';
import type { Lane } from '../../document/pictures/lane.ts';
import type { Layer } from '../../document/pictures/tile.ts';
import { notify } from '../stores/notices.ts';
import { createCanvasRenderer } from './canvas-renderer.ts';
import type { Look, Patch, Renderer, Scene } from './renderer.ts';
import { StrokePreviews } from './stroke-preview.ts';
import { TileCache } from './tile-cache.ts';
import { addressesInView, layOutPatches } from './tile-layout.ts';
import type { TileSource } from './tile-source.ts';
import type { Size, View } from './view.ts';
import { createWebglRenderer } from './webgl-renderer.ts';

/** While a view fills up tile by tile, it is drawn at most this often. */
const ARRIVAL_PAUSE_MS = 80;

export interface PictureContent extends View, Look {
  source: TileSource;
  layer: Layer;
  channel: Lane;
  /** A stroke in progress, shown on top of the source's edits. */
  draft?: Edit | null;
}

/** `complete` says that every tile of the scene is up to date. */
export type DrawListener = (scene: Scene, complete: boolean) => void;

/** Keeps a canvas showing a view of a tile source, and draws only when that has changed. */
export class Picture {
  private readonly renderer: Renderer;
  private readonly previews = new StrokePreviews();
  private readonly cache = new TileCache(
    () => this.onArrival(),
    (thrown) => notify('error', `Part of the picture could not be drawn. ${messageOf(thrown)}`),
  );
  private shown: { content: PictureContent; size: Size } | null = null;
  private scene: Scene | null = null;
  private animationFrame = 0;
  private pause = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onDraw: DrawListener,
  ) {
    this.renderer = createWebglRenderer(canvas) ?? createCanvasRenderer(canvas);
  }

  /** The size is in CSS pixels. */
  show(content: PictureContent, size: Size): void {
    if (size.width < 1 || size.height < 1) return;
    const { source, layer, channel } = content;
    // Another layer's tiles hold other quantities, and cannot stand in.
    if (layer !== this.shown?.content.layer) this.cache.clear();
    this.shown = { content, size };
    this.cache.want(
      source,
      addressesInView(content, size.width, source.geometry, { layer, channel }),
    );
    this.drawSoon();
  }

  dispose(): void {
    cancelAnimationFrame(this.animationFrame);
    clearTimeout(this.pause);
    this.cache.clear();
    this.renderer.dispose();
  }

  private onArrival(): void {
    if (this.cache.complete) this.drawSoon();
    else this.pause ||= window.setTimeout(() => this.drawSoon(), ARRIVAL_PAUSE_MS);
  }

  private drawSoon(): void {
    clearTimeout(this.pause);
    this.pause = 0;
    this.animationFrame ||= requestAnimationFrame(() => {
      this.animationFrame = 0;
      if (this.renderer.isBehind?.()) this.drawSoon();
      else if (this.shown) this.draw(this.shown.content, this.shown.size);
    });
  }

  private draw(content: PictureContent, size: Size): void {
    const { source, draft, viewport, scale, colourMap, floorDb, ceilingDb } = content;
    const ratio = Math.min(Math.max(devicePixelRatio, 1), this.renderer.mostPixelRatio);
    const width = Math.round(size.width * ratio);
    const height = Math.round(size.height * ratio);
    const edits = draft ? [...source.edits, draft] : source.edits;
    this.previews.begin(content.layer === 'original' ? [] : edits);
    const patches = layOutPatches(this.cache, content, width, (tile) => this.previews.tileOf(tile));
    const scene = { viewport, scale, colourMap, floorDb, ceilingDb, width, height, patches };

    if (!this.scene || !looksAlike(scene, this.scene)) {
      // Setting a canvas's size, even to what it is, allocates its buffers anew.
      if (this.canvas.width !== width) this.canvas.width = width;
      if (this.canvas.height !== height) this.canvas.height = height;
      this.renderer.draw(scene);
      this.scene = scene;
    }
    this.onDraw(this.scene, this.cache.complete);
  }
}

function looksAlike(a: Scene, b: Scene): boolean {
  const sameFields = <T extends Scene | Patch>(x: T, y: T): boolean =>
    (Object.keys(x) as (keyof T)[]).every((key) => key === 'patches' || x[key] === y[key]);
  return (
    sameFields(a, b) &&
    a.patches.length === b.patches.length &&
    a.patches.every((patch, order) => sameFields(patch, b.patches[order]))
  );
}
