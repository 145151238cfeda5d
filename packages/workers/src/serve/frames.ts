// What crosses a connection between Python and the engine. After the engine's token, both sides send frames: the four
// bytes "hxml", the length of a JSON header as a little-endian uint32, the header, and one buffer for each of its `sizes`.
// A connection carries one job. Python sends a `JobRequest` and from then on only what it is asked for, so neither side
// can wait on a full socket for the other. The job's last frame is an `end` or a `failure`. To cancel, Python hangs up.
import type { Progress, Warning } from '../pipeline/report.js';

/** Paths, or bytes that start in one of the request's buffers. If they continue, more comes in answer to each `want`. */
export type SourceRequest = { readonly paths: string[] } | { readonly buffer: number; readonly continues: boolean };

export interface JobRequest {
  readonly verb: string;
  /** The library's. */
  readonly options: Record<string, unknown>;
  /** By name: `source`, and the options that are sources too. */
  readonly sources: Record<string, SourceRequest>;
  /** A path to write to. Without one, rows come back. */
  readonly output: string | null;
}

/**
 * One step of a Spark task. Its buffers are the offsets and the bytes of a column of `geometries`, or two columns of
 * `coordinates`. A `fill` may have two more, with the `from` and the `to` of each row's tile. Each is answered by any
 * number of replies and an `end`.
 */
export type TaskRequest = { readonly input: 'geometries' | 'coordinates' } & (
  | { readonly task: 'fill' | 'index' | 'join' | 'check' }
  | { readonly task: 'plan'; readonly partitions: number }
);

export type Reply =
  /** Asks for the next bytes of a source. The answer is addressed `to` its name, and has no buffer at the end. */
  | { readonly kind: 'want'; readonly source: string }
  /** The input is open, and the buffer is the result's IPC schema. Python answers when it reads, with any `geometry`. */
  | { readonly kind: 'ready' }
  /** One buffer: an IPC message. The first `schema` may differ from that of `ready` by the geometry. */
  | { readonly kind: 'schema' | 'rows' }
  /** Before partial statistics: whether their weights are counts (0), lengths (1) or areas (2). */
  | { readonly kind: 'dimension'; readonly dimension: number }
  | ({ readonly kind: 'progress' } & Progress)
  | ({ readonly kind: 'warning' } & Warning)
  /** Buffers: rows of the request, the offsets of their lists, cells, and fractions if they were asked for. */
  | { readonly kind: 'cells' }
  /** Buffers: rows of the request, each tile's number within its row, `from` and `to`. */
  | { readonly kind: 'tiles' }
  /** One buffer: a cell for each row of the request, or 0. */
  | { readonly kind: 'points' }
  /** Buffers: rows of the request, and a zone for each, or -1. */
  | { readonly kind: 'matches' }
  | ({ readonly kind: 'problem'; readonly row: number; readonly level: 'error' | 'warning' } & Cause)
  | ({ readonly kind: 'failure' } & Cause)
  | { readonly kind: 'end'; readonly result?: unknown };

export interface Cause {
  readonly code: string;
  readonly message: string;
}

export interface Frame<Header> {
  readonly header: Header;
  readonly buffers: readonly ArrayBuffer[];
}

/** A list of views goes as one buffer. Resolves once they may be reused. */
export type Send = (reply: Reply, ...buffers: (ArrayBufferView | readonly ArrayBufferView[])[]) => Promise<void>;

export const MARK = 'hxml';
const START_BYTES = 8;

export function markedNumber(value: number): Buffer {
  const start = Buffer.alloc(START_BYTES, MARK);
  start.writeUInt32LE(value, MARK.length);
  return start;
}

export function encodeFrame(...[reply, ...buffers]: Parameters<Send>): Uint8Array[] {
  const parts = buffers.map((buffer) => [buffer].flat());
  const sizes = parts.map((views) => views.reduce((sum, { byteLength }) => sum + byteLength, 0));
  const text = Buffer.from(JSON.stringify({ ...reply, sizes }));
  const body = parts.flat().map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
  return [Buffer.concat([markedNumber(text.length), text]), ...body.filter(({ length }) => length > 0)];
}

/** Yields each array that it needs filled from the connection, and returns the frame. */
export function* decodeFrame(): Generator<Uint8Array, Frame<{ readonly to?: string }>> {
  const start = Buffer.alloc(START_BYTES);
  yield start;
  const text = Buffer.alloc(start.readUInt32LE(MARK.length));
  yield text;
  const header: { to?: string; sizes: number[] } = JSON.parse(text.toString());
  const buffers = header.sizes.map((size) => new ArrayBuffer(size));
  for (const buffer of buffers) yield new Uint8Array(buffer);
  return { header, buffers };
}
