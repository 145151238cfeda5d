import { unescape as unescapeName } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { HexmillError } from '@hexmill/core/errors';
import type { Feature, FeatureCollection, Geometry } from '@hexmill/core/geometry/geojson';
import { MEMORY_NAME, openObjects } from '../formats/objects/table.js';
import { openTable } from '../formats/readers.js';
import { type OpenOptions, owning, type Table } from '../formats/table.js';
import { crsOfMember } from '../geometry/geojson.js';
import { readFailure } from '../problems.js';
import { nameOf } from '../storage/address.js';
import { BYTES_NAME, type ByteInput, openByteSource, STDIN_NAME, STREAM_NAME } from '../storage/byte-source.js';
import { OneShot } from '../storage/one-shot.js';
import { expandPaths, type PathOptions } from './paths.js';

/** A Table or RecordBatch from any copy of apache-arrow. */
export interface ArrowTableLike {
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  readonly numRows: number;
  getChildAt(index: number): unknown;
}

/**
 * What rows can be read from: files, folders and globs, on a disk or at `https://`, `http://` or `s3://` (`-` is
 * standard input), the bytes of a file or a stream of them, GeoJSON objects, or an Arrow table.
 */
export type Source =
  | string
  | URL
  | readonly (string | URL)[]
  | Uint8Array
  | AsyncIterable<Uint8Array | string>
  | Geometry
  | Feature
  | FeatureCollection
  | Iterable<Feature | Geometry | null>
  | AsyncIterable<Feature | Geometry | null>
  | ArrowTableLike;

export interface OpenedTable extends Table {
  /** After this, its splits can be listed more than once. */
  allowRereading?(): Promise<void>;
}

/** One part of a source, not yet opened. */
export interface Input {
  readonly name: string;
  /** A regular file, which can be closed and opened again. */
  readonly file: { readonly path: string; readonly size: number } | null;
  /** Columns that the names of its folders give to every row. */
  readonly partition: ReadonlyMap<string, string>;
  /** For a remote file: starts to fetch what opening it will read. */
  warm?(): void;
  open(): Promise<OpenedTable>;
}

export interface SourceOptions extends OpenOptions, PathOptions {
  /** The splits will be listed more than once, so a source that can be read only once is first spooled to disk. */
  readonly rereadable?: boolean;
}

const labels = new WeakMap<object, string>();

/** Gives bytes, or a stream of them, the name that messages will call them by. */
export function labelled<Bytes extends object>(bytes: Bytes, name: string): Bytes {
  labels.set(bytes, name);
  return bytes;
}

/** The paths that a source consists of; null if it is anything else. */
export function pathsOf(source: unknown): string[] | null {
  const paths: readonly unknown[] = Array.isArray(source) ? source : [source];
  if (paths.length === 0 || !paths.every((path) => typeof path === 'string' || path instanceof URL)) return null;
  return paths.map((path) => {
    if (typeof path === 'string') return path;
    if (path.protocol === 's3:') return unescapeName(path.href);
    return path.protocol === 'file:' ? fileURLToPath(path) : path.href;
  });
}

export async function inputsOf(
  source: Source,
  options: SourceOptions,
): Promise<{ inputs: Input[]; skipped: string[] }> {
  const paths = pathsOf(source);
  if (!paths) return { inputs: [await inputInMemory(source, options)], skipped: [] };
  const { files, skipped } = await expandPaths(paths, options);
  const remote = files.some(({ locator }) => locator) ? await import('../storage/remote/open.js') : null;
  const inputs = files.map(({ path, size, partition, locator }) => ({
    partition,
    name: path === '-' ? STDIN_NAME : nameOf(path),
    file: size === null ? null : { path, size },
    warm: locator && (() => remote?.warm(locator)),
    open: () => {
      if (locator) options.files?.set(path, locator);
      return openBytes(path, options);
    },
  }));
  return { inputs, skipped };
}

/** Closing the table closes the bytes. */
async function openBytes(input: ByteInput, options: SourceOptions, label?: string): Promise<OpenedTable> {
  const source = await openByteSource(input, options, label);
  const table = await owning(source, async () => {
    if (options.rereadable) await source.allowRereading();
    return openTable(source, options);
  });
  return { ...table, allowRereading: source.allowRereading };
}

async function inputInMemory(source: unknown, options: SourceOptions): Promise<Input> {
  const input = (open: Input['open'], name = MEMORY_NAME): Input => ({ name, file: null, partition: new Map(), open });
  if (typeof source !== 'object' || source === null) throw notASource();
  const label = labels.get(source);
  if (source instanceof Uint8Array) return input(() => openBytes(source, options, label), label ?? BYTES_NAME);
  if (Array.isArray(source)) return input(async () => openObjects(source, undefined));
  if (isArrowTable(source)) {
    return input(async () => (await import('../formats/arrow/read/table.js')).tableInMemory(source, MEMORY_NAME));
  }
  if (Symbol.asyncIterator in source || Symbol.iterator in source) {
    const items = new OneShot(source as AsyncIterable<unknown>, options.signal);
    const first = await items.peek(0).catch((error) => {
      items.close();
      throw isByteStream(source) ? readFailure(error, STREAM_NAME) : error;
    });
    if (first instanceof Uint8Array || typeof first === 'string' || (first === undefined && isByteStream(source))) {
      return input(() => openBytes(items as OneShot<Uint8Array>, options, label), label ?? STREAM_NAME);
    }
    return input(() => owning(items, () => openObjects(items, undefined, options.rereadable)));
  }
  const { type, features, crs } = source as Record<string, unknown>;
  if (Array.isArray(features)) return input(async () => openObjects(features, crsOfMember(crs)));
  if (type === 'Topology') return inputInMemory(Buffer.from(JSON.stringify({ type, ...source })), options);
  if (typeof type === 'string') return input(async () => openObjects([source], undefined));
  throw notASource();
}

/** A Table or a RecordBatch of apache-arrow, known by its shape, since the caller may have another copy. */
function isArrowTable(value: object): boolean {
  const { schema, numRows, data } = value as { schema?: { fields?: unknown }; numRows?: unknown; data?: unknown };
  return Array.isArray(schema?.fields) && typeof numRows === 'number' && typeof data === 'object';
}

function isByteStream(source: object): boolean {
  return (source as { readableObjectMode?: boolean }).readableObjectMode === false;
}

function notASource(): HexmillError {
  return new HexmillError(
    'INVALID_ARGUMENT',
    'The source is not one that can be read. Give a path, bytes, GeoJSON, an Arrow table or an iterable of features.',
  );
}
