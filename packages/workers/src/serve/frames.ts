// What crosses the pipes between the Python adapter and the engine. A frame is the four bytes "hxml", the length of
// a JSON header as a little-endian uint32, the header, and then one Arrow buffer for each of the header's `sizes`.
// Python sends the options, and then requests. Each is answered by any number of replies and an `end`, or a `failure`.
import { readSync, writeSync } from 'node:fs';

/**
 * Its buffers are the offsets and the bytes of a column of `geometries`, or two columns of `coordinates`.
 * A `fill` may have two more, with the `from` and the `to` of each row's tile.
 */
export type Request = { readonly input: 'geometries' | 'coordinates' } & (
  | { readonly task: 'fill' | 'index' | 'check' }
  | { readonly task: 'plan'; readonly partitions: number }
);

export type Reply =
  /** Buffers: rows of the request, the offsets of their lists, cells, and fractions if they were asked for. */
  | { readonly kind: 'cells' }
  /** Buffers: rows of the request, each tile's number within its row, `from` and `to`. */
  | { readonly kind: 'tiles' }
  /** One buffer: a cell for each row of the request, or 0. */
  | { readonly kind: 'points' }
  | ({ readonly kind: 'problem'; readonly row: number; readonly level: 'error' | 'warning' } & Cause)
  | ({ readonly kind: 'failure' } & Cause)
  | { readonly kind: 'end' };

export interface Cause {
  readonly code: string;
  readonly message: string;
}

export type Send = (reply: Reply, ...buffers: ArrayBufferView[]) => void;

const STDIN = 0;
const STDOUT = 1;
const MARK = 'hxml';
const START_BYTES = 8;

// Reads and writes block. That is all the backpressure needed, and they are where the engine learns that Python is gone.

/** Null once the input has ended. */
export function receive<Header>(): { header: Header; buffers: ArrayBuffer[] } | null {
  const start = read(START_BYTES);
  const text = start && read(new DataView(start).getUint32(MARK.length, true));
  if (!text) return null;
  const header: Header & { sizes: number[] } = JSON.parse(Buffer.from(text).toString());
  const buffers = header.sizes.map(read);
  return buffers.every((buffer) => buffer !== null) ? { header, buffers } : null;
}

export const send: Send = (reply, ...buffers) => {
  const text = Buffer.from(JSON.stringify({ ...reply, sizes: buffers.map(({ byteLength }) => byteLength) }));
  const start = Buffer.alloc(START_BYTES, MARK);
  start.writeUInt32LE(text.length, MARK.length);
  for (const { buffer, byteOffset, byteLength } of [Buffer.concat([start, text]), ...buffers]) {
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    for (let at = 0; at < byteLength; ) at += writeSync(STDOUT, bytes, at);
  }
};

function read(size: number): ArrayBuffer | null {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; ) {
    const count = readSync(STDIN, bytes, at, size - at, null);
    if (count === 0) return null;
    at += count;
  }
  return bytes.buffer;
}
