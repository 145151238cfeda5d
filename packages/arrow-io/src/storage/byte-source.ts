import { type FileHandle, open, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { inflate, isGzip } from '../codecs/inflate.js';
import { checkAborted, damaged, readFailure } from '../problems.js';
import { OneShot } from './one-shot.js';
import { spool } from './spool.js';

export const STDIN_NAME = 'standard input';
export const STREAM_NAME = 'the input stream';
export const BYTES_NAME = 'the input bytes';

export const HEAD_BYTES = 1 << 16;
const BLOCK_BYTES = 1 << 20;

/** A path, `-` for standard input, the bytes themselves, or a stream of them. */
export type ByteInput = string | Uint8Array | AsyncIterable<Uint8Array | string>;

export interface ByteSourceOptions {
  /** `stream` will be called more than once, so a source that can be read only once is first spooled to disk. */
  readonly rereadable?: boolean;
  readonly signal?: AbortSignal;
}

export interface ByteStream extends AsyncIterable<Uint8Array> {
  /** The share of the source that has been read; null where its size is unknown. */
  share(): number | null;
}

export interface RandomAccess {
  readonly size: number;
  /** The only view of a new buffer. A range that the file does not hold is refused before anything is allocated. */
  read(offset: number, length: number): Promise<Buffer>;
}

/** The bytes of one input, with any gzip taken off. */
export interface ByteSource {
  /** For messages. */
  readonly name: string;
  /** The regular file that it reads, if any. */
  readonly path: string | null;
  /** In lower case, with its dot and without `.gz`; empty if there is none. */
  readonly extension: string;
  readonly compressed: boolean;
  /** Whether `stream` can be called more than once. */
  readonly rereadable: boolean;
  /** The first 64 KiB or so. */
  readonly head: Buffer;
  stream(): ByteStream;
  /** Spools to disk what is compressed or can be read only once; after that, `stream` can be called at will. */
  randomAccess(): Promise<RandomAccess>;
  close(): Promise<void>;
}

/** Where bytes come from, before any gzip is taken off. */
export interface RawBytes {
  readonly name: string;
  readonly path: string | null;
  readonly head: Buffer;
  readonly size: number | null;
  readonly file: RandomAccess | null;
  blocks(): AsyncIterable<Uint8Array>;
  close(): Promise<void> | void;
}

export async function openByteSource(input: ByteInput, options: ByteSourceOptions = {}): Promise<ByteSource> {
  const { signal } = options;
  let raw: RawBytes;
  if (input === '-') raw = await openStream(STDIN_NAME, process.stdin, signal);
  else if (typeof input === 'string') raw = await openPath(input, signal);
  else if (input instanceof Uint8Array) raw = await openBuffer(input);
  else raw = await openStream(STREAM_NAME, input, signal);
  if (options.rereadable && !raw.file) {
    const stream = raw;
    try {
      const { handle, size } = await spool(stream.blocks());
      raw = await seekable(stream.name, null, fileAccess(stream.name, handle, size, signal), () => handle.close());
    } finally {
      await stream.close();
    }
  }
  return sourceOf(raw, signal);
}

export function extensionOf(name: string): string {
  return extname(name.toLowerCase().replace(/\.(gz|gzip)$/, ''));
}

export async function sourceOf(raw: RawBytes, signal?: AbortSignal): Promise<ByteSource> {
  const { name, path } = raw;
  const compressed = isGzip(raw.head);
  let file = compressed ? null : raw.file;
  let spooled: FileHandle | undefined;

  function stream(): ByteStream {
    const size = file ? file.size : raw.size;
    let read = 0;
    async function* counted(): AsyncGenerator<Uint8Array> {
      for await (const block of file ? readRange(file, 0, file.size) : raw.blocks()) {
        read += block.length;
        yield block;
      }
    }
    const blocks = compressed && !file ? inflate(counted(), 'gzip', name) : counted();
    return { [Symbol.asyncIterator]: () => blocks, share: () => (size === null ? null : read / (size || 1)) };
  }

  return {
    name,
    path,
    extension: extensionOf(name),
    compressed,
    rereadable: raw.size !== null,
    head: compressed ? await unzippedHead(raw) : raw.head,
    stream,
    async randomAccess() {
      if (file) return file;
      const { handle, size } = await spool(stream());
      spooled = handle;
      file = fileAccess(name, handle, size, signal);
      return file;
    },
    async close() {
      await spooled?.close();
      await raw.close();
    },
  };
}

export async function* readRange(file: RandomAccess, start: number, end: number): AsyncGenerator<Uint8Array> {
  for (let at = start; at < end; at += BLOCK_BYTES) yield await file.read(at, Math.min(BLOCK_BYTES, end - at));
}

async function unzippedHead(raw: RawBytes): Promise<Buffer> {
  try {
    // A quarter of the head is at most 17 MB when unzipped, and seldom less than the whole of it.
    const start = gunzipSync(raw.head.subarray(0, HEAD_BYTES / 4), { finishFlush: constants.Z_SYNC_FLUSH });
    if (start.length === 0 && raw.head.length < HEAD_BYTES) gunzipSync(raw.head);
    return Buffer.from(start.subarray(0, HEAD_BYTES));
  } catch (error) {
    await raw.close();
    throw damaged(raw.name, `it cannot be read as gzip (${(error as Error).message})`);
  }
}

async function openPath(path: string, signal?: AbortSignal): Promise<RawBytes> {
  let handle: FileHandle | undefined;
  try {
    const stats = await stat(path);
    handle = await open(path);
    if (!stats.isFile()) return await openStream(path, handle.createReadStream(), signal);
    const opened = handle;
    return await seekable(path, path, fileAccess(path, opened, stats.size, signal), () => opened.close());
  } catch (error) {
    await handle?.close();
    throw readFailure(error, path);
  }
}

function openBuffer(bytes: Uint8Array): Promise<RawBytes> {
  const read = async (offset: number, length: number): Promise<Buffer> => {
    checkRange(BYTES_NAME, bytes.length, offset, length);
    return Buffer.from(new Uint8Array(bytes.subarray(offset, offset + length)).buffer);
  };
  return seekable(BYTES_NAME, null, { size: bytes.length, read }, () => {});
}

async function seekable(
  name: string,
  path: string | null,
  file: RandomAccess,
  close: RawBytes['close'],
): Promise<RawBytes> {
  const head = await file.read(0, Math.min(HEAD_BYTES, file.size));
  return { name, path, head, size: file.size, file, blocks: () => readRange(file, 0, file.size), close };
}

async function openStream(
  name: string,
  input: AsyncIterable<Uint8Array | string>,
  signal?: AbortSignal,
): Promise<RawBytes> {
  const items = input instanceof OneShot ? (input as OneShot<Uint8Array | string>) : new OneShot(input, signal);
  const bytesOf = (item: Uint8Array | string): Uint8Array => (typeof item === 'string' ? Buffer.from(item) : item);
  const first: Uint8Array[] = [];
  let length = 0;
  try {
    while (length < HEAD_BYTES) {
      const item = await items.peek(first.length);
      if (item === undefined) break;
      first.push(bytesOf(item));
      length += first[first.length - 1].length;
    }
  } catch (error) {
    items.close();
    throw readFailure(error, name);
  }
  async function* blocks(): AsyncGenerator<Uint8Array> {
    try {
      for await (const item of items) yield bytesOf(item);
    } catch (error) {
      throw readFailure(error, name);
    }
  }
  const head = Buffer.concat(first, Math.min(length, HEAD_BYTES));
  return { name, path: null, head, size: null, file: null, blocks, close: () => items.close() };
}

export function fileAccess(name: string, handle: FileHandle, size: number, signal?: AbortSignal): RandomAccess {
  async function read(offset: number, length: number): Promise<Buffer> {
    checkAborted(signal);
    checkRange(name, size, offset, length);
    const bytes = Buffer.allocUnsafeSlow(length);
    for (let filled = 0; filled < length; ) {
      const part = Math.min(length - filled, 2 ** 30);
      const { bytesRead } = await handle.read(bytes, filled, part, offset + filled).catch((error) => {
        throw readFailure(error, name);
      });
      if (bytesRead === 0) throw damaged(name, 'it became shorter while it was being read');
      filled += bytesRead;
    }
    return bytes;
  }
  return { size, read };
}

function checkRange(name: string, size: number, offset: number, length: number): void {
  if (offset >= 0 && length >= 0 && offset + length <= size) return;
  throw damaged(name, `it refers to ${length} bytes at byte ${offset}, but holds only ${size}`);
}
