import type { Edit } from '../../document/edits/edit.ts';
import type { Tile, TileAddress } from '../../document/pictures/tile.ts';
import type { Geometry, TileSource } from './tile-source.ts';

const BYTE_LIMIT = 96 * 2 ** 20;
/** A short window's tiles are tiny, but each is looked at whenever the sound changes. */
const MOST_TILES = 400;

/** Few enough that a jump in the view, or a rebuild, never waits behind a long queue of tiles. */
const MOST_REQUESTS = 4;

export interface CachedTile {
  address: TileAddress;
  tile: Tile;
  stamp: string;
  geometry: Geometry;
  /** The edits that the tile includes. */
  edits: readonly Edit[];
}

function keyOf({ layer, channel, level, index }: TileAddress, geometry: Geometry): string {
  return [layer, channel, level, index, geometry.key].join();
}

function bytesOf({ levelDb, value }: Tile): number {
  return levelDb.byteLength + (value?.byteLength ?? 0);
}

/** Fetches the tiles in view and keeps earlier ones until they are outdated or memory runs short. */
export class TileCache {
  /** From the least to the most recently wanted. */
  private readonly tiles = new Map<string, CachedTile>();
  private readonly requests = new Map<string, { stamp: string; abort(): void }>();
  /** What the source in use has said, so that it is asked once for each tile. */
  private readonly stamps = new Map<string, string | null>();
  /** Tiles that failed, which are not tried again until their stamps change. */
  private readonly failures = new Map<string, string>();
  private source: TileSource | null = null;
  private sweptFor: TileSource | null = null;
  private wanted = new Map<string, TileAddress>();
  private bytes = 0;

  constructor(
    private readonly onArrival: () => void,
    private readonly onFailure: (thrown: unknown) => void,
    private readonly byteLimit = BYTE_LIMIT,
  ) {}

  /** Works towards these tiles, in this order, and gives up on all others. */
  want(source: TileSource, addresses: TileAddress[]): void {
    if (source.subject !== this.source?.subject) this.clear();
    if (source !== this.source) this.stamps.clear();
    this.source = source;
    this.wanted = new Map(addresses.map((address) => [keyOf(address, source.geometry), address]));

    for (const [key, address] of this.wanted) {
      if (!this.stamps.has(key)) this.stamps.set(key, source.stamp(address, source.geometry));
      const cached = this.tiles.get(key);
      if (!cached) continue;
      if (this.isFresh(key)) cached.edits = source.edits;
      this.tiles.delete(key);
      this.tiles.set(key, cached);
    }
    for (const [key, request] of this.requests) {
      if (this.wanted.has(key) && request.stamp === this.stamps.get(key)) continue;
      request.abort();
      this.requests.delete(key);
    }
    this.fetchMissing(source);
    this.dropOutdated();
  }

  /** Whether every wanted tile is here and up to date. */
  get complete(): boolean {
    return [...this.wanted.keys()].every((key) => this.isFresh(key));
  }

  find(address: TileAddress, geometry: Geometry): CachedTile | undefined {
    return this.tiles.get(keyOf(address, geometry));
  }

  /** The wanted tiles, then those that may stand in for them, the most recently shown first. */
  bestFirst(): CachedTile[] {
    const wanted = [...this.wanted.keys()].flatMap((key) => this.tiles.get(key) ?? []);
    return [...new Set([...wanted, ...[...this.tiles.values()].reverse()])];
  }

  clear(): void {
    for (const request of this.requests.values()) request.abort();
    for (const map of [this.requests, this.tiles, this.failures]) map.clear();
    this.bytes = 0;
  }

  private isFresh(key: string): boolean {
    return this.tiles.get(key)?.stamp === this.stamps.get(key);
  }

  private fetchMissing(source: TileSource): void {
    for (const [key, address] of this.wanted) {
      if (this.requests.size >= MOST_REQUESTS) return;
      const stamp = this.stamps.get(key);
      if (typeof stamp !== 'string' || this.failures.get(key) === stamp) continue;
      if (this.isFresh(key) || this.requests.has(key)) continue;
      // The source may have moved on since it was asked, and the tile must match its stamp.
      if (source.stamp(address, source.geometry) === stamp) void this.fetch(source, address, stamp);
    }
  }

  private async fetch(source: TileSource, address: TileAddress, stamp: string): Promise<void> {
    const { geometry, edits } = source;
    const key = keyOf(address, geometry);
    const controller = new AbortController();
    this.requests.set(key, { stamp, abort: () => controller.abort() });
    try {
      const tile = await source.request(address, controller.signal);
      if (controller.signal.aborted) return;
      this.store(key, { address, tile, stamp, geometry, edits });
    } catch (thrown) {
      if (controller.signal.aborted) return;
      this.failures.set(key, stamp);
      this.onFailure(thrown);
    }
    this.requests.delete(key);
    this.dropOutdated();
    this.onArrival();
    if (this.source) this.fetchMissing(this.source);
  }

  /** An outdated tile is good only as a stand-in, and a complete view needs none. */
  private dropOutdated(): void {
    const { source } = this;
    if (!source || source === this.sweptFor || !this.complete) return;
    this.sweptFor = source;
    for (const [key, { address, geometry, stamp }] of this.tiles) {
      if (!this.wanted.has(key) && stamp !== source.stamp(address, geometry)) this.evict(key);
    }
  }

  private store(key: string, cached: CachedTile): void {
    this.evict(key);
    this.tiles.set(key, cached);
    this.bytes += bytesOf(cached.tile);
    for (const oldest of this.tiles.keys()) {
      if (this.bytes <= this.byteLimit && this.tiles.size <= MOST_TILES) return;
      if (!this.wanted.has(oldest)) this.evict(oldest);
    }
  }

  private evict(key: string): void {
    const cached = this.tiles.get(key);
    if (cached) this.bytes -= bytesOf(cached.tile);
    this.tiles.delete(key);
  }
}
