import { MODULE_HEX } from './module.generated.ts';

/** Kernels take addresses, lengths in bytes and plain numbers. assembly/index.ts lists them. */
export type Exports = Record<string, (...values: number[]) => number>;

/** The part of the WebAssembly API in use here, which the language's own types leave to the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Exports };
};

const PAGE_BYTES = 65536;

let compiled: object | undefined;

/** A string is much quicker to parse than an array, and an AudioWorklet has no `atob` for base 64. */
function moduleBytes(): Uint8Array {
  const bytes = new Uint8Array(MODULE_HEX.length / 2);
  for (let at = 0; at < bytes.length; at++) {
    bytes[at] = parseInt(MODULE_HEX.slice(2 * at, 2 * at + 2), 16);
  }
  return bytes;
}

/** Throws where WebAssembly, its SIMD instructions or the memory are not to be had. */
export function instantiate(bytes: number): { wasm: Exports; buffer: ArrayBuffer } {
  compiled ??= new WebAssembly.Module(moduleBytes());
  const pages = Math.ceil(bytes / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
  return { wasm: exports, buffer: memory.buffer };
}
