import { fileURLToPath } from 'node:url';
import { HexmillError } from '@hexmill/core/errors';
import type { Feature, FeatureCollection, Geometry } from '@hexmill/core/geometry/geojson';
import { MEMORY_NAME, openObjects } from '../formats/objects/table.js';
import { openBytes } from '../formats/readers.js';
import { type Layer, owning } from '../formats/table.js';
import { crsOfMember } from '../geometry/geojson.js';
import { listNames, readFailure } from '../problems.js';
import type { InputWarning, ReadOptions } from '../read/feature-input.js';
import { BYTES_NAME, STDIN_NAME, STREAM_NAME } from '../storage/byte-source.js';
import { OneShot } from '../storage/one-shot.js';
import { expandPaths } from './paths.js';

/** A Table or RecordBatch from any copy of apache-arrow. */
export interface ArrowTableLike {
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  readonly numRows: number;
  getChildAt(index: number): unknown;
}

/**
 * What features can be read from: files and folders (`-` is standard input), the bytes of a file or a stream of them,
 * GeoJSON objects, or an Arrow table.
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

/** One part of a source, not yet opened. */
export interface Input {
  readonly name: string;
  /** A regular file, which can be closed and opened again. */
  readonly file: { readonly path: string; readonly size: number } | null;
  /** Properties that the names of its folders give to every feature. */
  readonly partition?: ReadonlyMap<string, string>;
  open(): Promise<Layer>;
}

export async function inputsOf(
  source: Source,
  options: ReadOptions,
): Promise<{ inputs: Input[]; warnings: InputWarning[] }> {
  const paths: readonly unknown[] = Array.isArray(source) ? source : [source];
  if (paths.length === 0 || !paths.every((path) => typeof path === 'string' || path instanceof URL)) {
    return { inputs: [await inputInMemory(source, options)], warnings: [] };
  }
  const { files, skipped } = await expandPaths(
    paths.map((path) => (path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : String(path))),
  );
  const message = `Passed over files of no known format: ${listNames(skipped)}. To read one, name it as an input.`;
  return {
    inputs: files.map(({ path, size, partition }) => ({
      partition,
      name: path === '-' ? STDIN_NAME : path,
      file: size === null ? null : { path, size },
      open: () => openBytes(path, options),
    })),
    warnings: skipped.length > 0 ? [{ code: 'FILES_SKIPPED', message }] : [],
  };
}

async function inputInMemory(source: unknown, options: ReadOptions): Promise<Input> {
  const input = (open: Input['open'], name = MEMORY_NAME): Input => ({ name, file: null, open });
  if (typeof source !== 'object' || source === null) throw notASource();
  if (source instanceof Uint8Array) return input(() => openBytes(source, options), BYTES_NAME);
  if (Array.isArray(source)) return input(() => openObjects(source, undefined, options));
  if (isArrowTable(source)) {
    const [{ tableInMemory }, { openTableLayer }] = await Promise.all([
      import('../formats/arrow/read/table.js'),
      import('../read/table/layer.js'),
    ]);
    return input(() => openTableLayer(tableInMemory(source, MEMORY_NAME), options));
  }
  if (Symbol.asyncIterator in source || Symbol.iterator in source) {
    const items = new OneShot(source as AsyncIterable<unknown>, options.signal);
    const first = await items.peek(0).catch((error) => {
      items.close();
      throw isByteStream(source) ? readFailure(error, STREAM_NAME) : error;
    });
    if (first instanceof Uint8Array || typeof first === 'string' || (first === undefined && isByteStream(source))) {
      return input(() => openBytes(items as OneShot<Uint8Array>, options), STREAM_NAME);
    }
    return input(() => owning(items, () => openObjects(items, undefined, options)));
  }
  const { type, features, crs } = source as Record<string, unknown>;
  if (Array.isArray(features)) return input(() => openObjects(features, crsOfMember(crs), options));
  if (type === 'Topology') return inputInMemory(Buffer.from(JSON.stringify({ type, ...source })), options);
  if (typeof type === 'string') return input(() => openObjects([source], undefined, options));
  throw notASource();
}

/** A Table or a RecordBatch of apache-arrow, known by its shape, since the caller may have another copy. */
export function isArrowTable(value: object): boolean {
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
