import { open, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { inflate, isGzip } from '../codecs/inflate.js';
import { checkAborted, damaged, readFailure } from '../problems.js';
import { type AccessOptions, isRemote } from './address.js';
import { BIGINT, type Locator, locateBytes, locateFile, readAt, readRange } from './locator.js';
import { OneShot } from './one-shot.js';
import { Spool } from './spool.js';

export const STDIN_NAME = 'standard input';
export const STREAM_NAME = 'the input stream';
export const BYTES_NAME = 'the input bytes';

export const HEAD_BYTES = 1 << 16;

/** A path, `-` for standard input, the bytes themselves, or a stream of them. */
export type ByteInput = string | Uint8Array | AsyncIterable<Uint8Array | string>;

export interface ByteSourceOptions extends AccessOptions {
  /** By path, the files that have been opened. One that is opened again must still be as it was. */
  readonly files?: Map<string, Locator>;
}

export interface ByteStream extends AsyncIterable<Uint8Array> {
  /** The share of the source that has been read; null where its size is unknown. */
  share(): number | null;
}

/** The bytes of one input, with any gzip taken off. */
export interface ByteSource {
  /** For messages. */
  readonly name: string;
  /** The regular file that it reads, if any. */
  readonly path: string | null;
  /** The URL that it reads, if any. Unlike the name, it may hold secrets. */
  readonly address?: string;
  /** In lower case, with its dot and without `.gz`; empty if there is none. */
  readonly extension: string;
  /** The first 64 KiB or so. */
  readonly head: Buffer;
  /** Set if the bytes are on a disk as they are, or on a server that takes ranges. */
  readonly locator: Locator | null;
  stream(): ByteStream;
  /** Spools to disk what is compressed or can be read only once, or with `onDisk` whatever is not there already. */
  locate(onDisk?: boolean): Promise<Locator>;
  /** After this, `stream` can be called more than once. */
  allowRereading(): Promise<void>;
  close(): Promise<void>;
}

/** Where bytes come from, before any gzip is taken off. */
export interface RawBytes {
  readonly name: string;
  readonly head: Buffer;
  /** Null if they can be read only once. */
  readonly size: number | null;
  readonly locator: Locator | null;
  blocks(): AsyncIterable<Uint8Array>;
  close?(): void;
}

/** `label` names bytes that come from memory or a stream. */
export async function openByteSource(
  input: ByteInput,
  options: ByteSourceOptions = {},
  label?: string,
): Promise<ByteSource> {
  const { signal } = options;
  if (input === '-') return sourceOf(await openStream(STDIN_NAME, process.stdin, signal), signal);
  if (typeof input === 'string' && isRemote(input))
    return Object.assign(await sourceOf(await openRemote(input, options), signal), { address: input });
  if (typeof input === 'string') return sourceOf(await openPath(input, options), signal);
  if (input instanceof Uint8Array) return sourceOf(await seekable(locateBytes(label ?? BYTES_NAME, input)), signal);
  return sourceOf(await openStream(label ?? STREAM_NAME, input, signal), signal);
}

export function extensionOf(name: string): string {
  return extname(name.toLowerCase().replace(/\.(gz|gzip)$/, ''));
}

export async function sourceOf(raw: RawBytes, signal?: AbortSignal): Promise<ByteSource> {
  const { name } = raw;
  const compressed = isGzip(raw.head);
  let located = compressed ? null : raw.locator;
  let spool: Spool | undefined;

  function stream(): ByteStream {
    const from = located;
    const size = from ? from.size : raw.size;
    let read = 0;
    async function* counted(): AsyncGenerator<Uint8Array> {
      for await (const block of from ? readRange(from) : raw.blocks()) {
        checkAborted(signal);
        read += block.length;
        yield block;
      }
    }
    const blocks = compressed && !from ? inflate(counted(), 'gzip', name) : counted();
    return { [Symbol.asyncIterator]: () => blocks, share: () => (size === null ? null : read / (size || 1)) };
  }

  async function locate(onDisk = false): Promise<Locator> {
    if (!located || (onDisk && ('memory' in located || 'remote' in located))) {
      spool = await Spool.of(name, stream());
      located = spool.locator;
    } else if ('memory' in located && located === raw.locator) located = locateBytes(name, located.memory, true);
    return located;
  }

  return {
    name,
    path: raw.locator && 'path' in raw.locator ? raw.locator.path : null,
    extension: extensionOf(name),
    head: compressed ? await unzippedHead(raw) : raw.head,
    get locator() {
      return located && !('memory' in located) ? located : null;
    },
    stream,
    locate,
    allowRereading: async () => void (raw.size === null && (await locate())),
    async close() {
      raw.close?.();
      await spool?.close();
    },
  };
}

async function unzippedHead(raw: RawBytes): Promise<Buffer> {
  try {
    // A quarter of the head is at most 17 MB when unzipped, and seldom less than the whole of it.
    const start = gunzipSync(raw.head.subarray(0, HEAD_BYTES / 4), { finishFlush: constants.Z_SYNC_FLUSH });
    if (start.length === 0 && raw.head.length < HEAD_BYTES) gunzipSync(raw.head);
    return Buffer.from(start.subarray(0, HEAD_BYTES));
  } catch (error) {
    raw.close?.();
    throw damaged(raw.name, `it cannot be read as gzip (${(error as Error).message})`);
  }
}

async function openPath(path: string, { files, signal }: ByteSourceOptions): Promise<RawBytes> {
  try {
    let locator = files?.get(path);
    if (!locator) {
      const stats = await stat(path, BIGINT);
      if (!stats.isFile()) return await openStream(path, (await open(path)).createReadStream(), signal);
      locator = locateFile(path, stats);
      files?.set(path, locator);
    }
    return await seekable(locator);
  } catch (error) {
    throw readFailure(error, path);
  }
}

async function openRemote(address: string, options: ByteSourceOptions): Promise<RawBytes> {
  const { headOf, locateRemote } = await import('./remote/open.js');
  const known = options.files?.get(address);
  const locator = known && 'remote' in known ? known : await locateRemote(address, options);
  const { name, size, remote } = locator;
  if (Number.isNaN(size)) return openStream(name, readRange(locator), options.signal);
  options.files?.set(address, locator);
  const head = await headOf(locator);
  return { name, head, size, locator: remote.takesRanges ? locator : null, blocks: () => readRange(locator) };
}

async function seekable(locator: Locator): Promise<RawBytes> {
  const { name, size } = locator;
  return {
    name,
    head: await readAt(locator, 0, Math.min(HEAD_BYTES, size)),
    size,
    locator,
    blocks: () => readRange(locator),
  };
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
  return { name, head, size: null, locator: null, blocks, close: () => items.close() };
}
