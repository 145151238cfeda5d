import { type BigIntStats, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { HexmillError } from '@hexmill/core/errors';
import { damaged, readFailure } from '../problems.js';
import { type ByteRange, type Locator, newStamp } from './location.js';

export { type ByteRange, type Locator, newStamp, type RemoteLocator } from './location.js';

const BLOCK_BYTES = 1 << 20;

/** Without `bigint`, a stat lingers in an array that Node's module loader also reads. */
export const BIGINT = { bigint: true } as const;

function stampOf({ ino, size, mtimeNs }: BigIntStats): string {
  return `${ino} ${size} ${mtimeNs}`;
}

export function locateFile(path: string, stats: BigIntStats): Locator {
  return { name: path, path, size: Number(stats.size), stamp: stampOf(stats) };
}

/** The bytes travel with the locator, so large ones that several tasks read should be `shared`. */
export function locateBytes(name: string, bytes: Uint8Array, shared = false): Locator {
  const memory = shared ? new Uint8Array(new SharedArrayBuffer(bytes.length)) : bytes;
  if (shared) memory.set(bytes);
  return { name, size: bytes.length, stamp: newStamp(), memory };
}

export function rangeOfBytes(name: string, bytes: Uint8Array, shared = false): ByteRange {
  return { locator: locateBytes(name, bytes, shared), offset: 0, length: bytes.length };
}

/**
 * The only view of a new buffer. A range that is not there is refused before anything is allocated. Local reads block:
 * on busy cores, a trip to Node's pool of threads takes longer than the read. `until` is how far the caller is likely
 * to read on, which saves trips to a server.
 */
export async function readAt(locator: Locator, offset: number, length: number, until?: number): Promise<Buffer> {
  const { name, size } = locator;
  if (!(offset >= 0 && length >= 0 && offset + length <= size)) {
    throw damaged(name, `it refers to ${length} bytes at byte ${offset}, but holds only ${size}`);
  }
  if ('remote' in locator) return (await import('./remote/ranges.js')).readRemote(locator, offset, length, until);
  const bytes = Buffer.allocUnsafeSlow(length);
  if ('memory' in locator) {
    bytes.set(locator.memory.subarray(offset, offset + length));
    return bytes;
  }
  let descriptor = -1;
  try {
    descriptor = 'path' in locator ? openSync(locator.path, 'r') : locator.descriptor;
    let filled = 0;
    for (let read = 1; read > 0 && filled < length; filled += read) {
      read = readSync(descriptor, bytes, filled, Math.min(length - filled, 2 ** 30), offset + filled);
    }
    if (filled < length || ('path' in locator && stampOf(fstatSync(descriptor, BIGINT)) !== locator.stamp)) {
      throw new HexmillError('READ_FAILED', `${name}: it changed while the job was reading it. Run the job again.`);
    }
    return bytes;
  } catch (error) {
    throw readFailure(error, name);
  } finally {
    if ('path' in locator && descriptor >= 0) closeSync(descriptor);
  }
}

export function bytesOf({ locator, offset, length }: ByteRange): Promise<Buffer> {
  return readAt(locator, offset, length);
}

/** Those of the ranges that lie on a server; undefined if none does. */
export function remoteOf(ranges: readonly ByteRange[]): ByteRange[] | undefined {
  const remote = ranges.filter(({ locator }) => 'remote' in locator);
  return remote.length > 0 ? remote : undefined;
}

/** Brings remote ranges to this thread, several at once, so that reading them does not wait. Never fails. */
export async function prefetch(ranges: readonly ByteRange[]): Promise<void> {
  if (remoteOf(ranges)) await (await import('./remote/ranges.js')).prefetch(ranges);
}

export async function* readRange(locator: Locator, start = 0, end = locator.size): AsyncGenerator<Uint8Array> {
  if ('remote' in locator) return yield* (await import('./remote/ranges.js')).streamRemote(locator, start, end);
  for (let at = start; at < end; at += BLOCK_BYTES) yield await readAt(locator, at, Math.min(BLOCK_BYTES, end - at));
}
