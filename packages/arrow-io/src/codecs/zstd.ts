// The library's own loader never reports a failure to start, and sizes its output by what a frame claims. So only its
// WebAssembly is used, whose short export names tie this file to the exact version in package.json.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { explainWasmFailure } from './wasm.js';

interface Exports {
  readonly f: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  g(): void;
  j(): number;
  l(context: number, to: number, room: number, from: number, size: number, _: 0, __: 0, level: number): number;
  n(): number;
  q(context: number, to: number, room: number, from: number, size: number, _: 0, __: 0): number;
  s(size: number): number;
  t(pointer: number): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

const WASM_PAGE_BYTES = 1 << 16;
/** The most that a frame adds to what it cannot compress, apart from a 128th of its size. */
const FRAME_OVERHEAD = 512;

/** One for each thread. Results are views of its memory, valid until the next call. */
export class Zstd {
  private readonly wasm: Exports;
  /** Kept, because a new context has to clear its tables, which takes longer than a small page does. */
  private readonly compressor: number;
  private readonly decompressor: number;
  private scratch = 0;
  private scratchBytes = 0;

  constructor() {
    const folder = dirname(createRequire(import.meta.url).resolve('@bokuweb/zstd-wasm'));
    const module = new WebAssembly.Module(readFileSync(join(folder, 'zstd.wasm')));
    const fail = (): never => {
      throw new RangeError('zstd gave up');
    };
    const imports = { a: { a: fail, b: fail, c: fail, d: fail, e: (size: number) => this.growTo(size >>> 0) } };
    this.wasm = new WebAssembly.Instance(module, imports).exports;
    this.wasm.g();
    this.compressor = this.wasm.j();
    this.decompressor = this.wasm.n();
  }

  compress(input: Uint8Array, level: number): Uint8Array {
    const room = input.length + (input.length >> 7) + FRAME_OVERHEAD;
    return this.run(input, room, (to, from) => this.wasm.l(this.compressor, to, room, from, input.length, 0, 0, level));
  }

  /** Throws RangeError if the input is corrupt, or holds more than `room` bytes. */
  decompress(input: Uint8Array, room: number): Uint8Array {
    return this.run(input, room, (to, from) => this.wasm.q(this.decompressor, to, room, from, input.length, 0, 0));
  }

  private run(input: Uint8Array, room: number, action: (to: number, from: number) => number): Uint8Array {
    const { wasm } = this;
    if (room + input.length > this.scratchBytes) {
      wasm.t(this.scratch);
      this.scratch = room + input.length < 2 ** 31 ? wasm.s(room + input.length) : 0;
      this.scratchBytes = this.scratch === 0 ? 0 : room + input.length;
      if (this.scratch === 0) {
        const message = `There is no memory for a zstd block of ${room} bytes. Use fewer --workers, or smaller pages.`;
        throw new HexmillError('LIMIT_EXCEEDED', message);
      }
    }
    new Uint8Array(wasm.f.buffer).set(input, this.scratch + room);
    const size = action(this.scratch, this.scratch + room);
    if (size < 0) throw new RangeError(`zstd error ${-size}`);
    return new Uint8Array(wasm.f.buffer, this.scratch, size);
  }

  private growTo(size: number): number {
    try {
      this.wasm.f.grow(Math.ceil((size - this.wasm.f.buffer.byteLength) / WASM_PAGE_BYTES));
      return 1;
    } catch {
      return 0;
    }
  }
}

let shared: Zstd | undefined;

export function zstd(): Zstd {
  try {
    shared ??= new Zstd();
    return shared;
  } catch (error) {
    return explainWasmFailure(error);
  }
}
