import {
  CELL_GEOMETRIES,
  type CellGeometry,
  ID_TYPES,
  type IdType,
  PARQUET_ENCODINGS,
  type ParquetEncoding,
} from '@hexmill/arrow-io/batch/layout';
import { OUTPUT_FORMATS, type OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import type { ScanOptions } from '@hexmill/arrow-io/scan/scan';
import { HexmillError } from '@hexmill/core/errors';
import { MAX_RES } from '@hexmill/core/grid/cell-id';
import { EDGES, LONG_EDGES } from '@hexmill/core/tiler/fill-spec';
import type { GeometryOptions } from '@hexmill/core/tiler/geometry-options';
import * as z from 'zod/mini';
import type { ReportOptions } from './pipeline/report.js';
import { LazyPool, MAX_WORKERS } from './run/pool.js';
import type { RunOptions } from './run/runner.js';

// Each option mirrors the flag of the same name.

/** Which rows of an input to read. The others are in no count, and `feature` stays the position among all. */
export interface FilterOptions {
  /** Only rows whose box meets this one, in WGS84 degrees. A west beyond the east crosses the antimeridian. */
  readonly bbox?: readonly [west: number, south: number, east: number, north: number];
  /** Only rows for which this SQL condition is true, such as `height > 20 AND names.primary IS NOT NULL`. */
  readonly where?: string;
}

/** How to read any input. */
export interface ReadOptions extends FilterOptions {
  /** The layer or object to read, where a file has several. */
  readonly layer?: string;
  /** The character encoding of text that does not mark its own. */
  readonly encoding?: string;
  /** Kept lists, structs and maps keep their types in Parquet and Arrow, instead of becoming JSON text. */
  readonly keepNested?: boolean;
}

/** How to read coordinates. */
export interface CoordinateOptions {
  /** The CRS of input that names none. */
  readonly crs?: string;
  /** Overrules the CRS that the input names. */
  readonly overrideCrs?: string;
  readonly geometryColumn?: string;
}

/** How to draw the edges of features. */
export type EdgeOptions = Pick<GeometryOptions, 'edges' | 'longEdges' | 'oriented'>;

/** Where a table has its points. */
export interface PointColumnOptions extends CoordinateOptions {
  /** The columns of latitudes and longitudes, where their names are not the usual ones. */
  readonly lat?: string;
  readonly lng?: string;
  /** Leaves out invalid rows, with a warning. */
  readonly skipInvalid?: boolean;
}

/** How to spell rows of cells. */
export interface RowOptions {
  /** The type of the `cell` column: by default `int64` in binary formats and `hex` in text. */
  readonly id?: IdType;
  /** Adds each cell's outline or centre. */
  readonly geometry?: CellGeometry;
  /** `plain` is for readers of Parquet that mishandle its delta pages, and takes many times the room. */
  readonly parquetEncoding?: ParquetEncoding;
}

export interface BatchOptions extends Omit<RowOptions, 'parquetEncoding'>, RunOptions, ReportOptions {
  /** Faster, but each batch is valid only until the next is asked for. */
  readonly reuseBuffers?: boolean;
}

/** One share of a dataset job. `index` runs from 0; `count` itself also means 0, for schedulers that start at 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** How a dataset is laid out. */
export interface PartitionOptions {
  /** The resolution of the ancestor cells that name the folders; 0 by default. */
  readonly partitionRes?: number;
  /** Roughly the most rows in one file; by default, what makes about 100 MB. */
  readonly fileRows?: number;
}

export interface WriteOptions extends RowOptions, PartitionOptions, RunOptions, ReportOptions {
  /** By default, what the path's extension says, or `csv` for a stream. */
  readonly format?: OutputFormat;
  /** Replaces existing output. */
  readonly force?: boolean;
  /** Continues an unfinished dataset. */
  readonly resume?: boolean;
  /** Writes one share of a dataset, which `commit` then finishes. */
  readonly shard?: Shard;
}

// Each rule's message completes the sentence "<option> must be ...".

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): z.ZodMiniType<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  const message = `a whole number ${range}`;
  return z.int(message).check(z.gte(least, message), z.lte(most, message));
}

export function oneOf<const Values extends readonly string[]>(values: Values): z.ZodMiniType<Values[number]> {
  return z.enum(values, `one of ${values.join(', ')}`);
}

export const RESOLUTION = wholeNumber(0, MAX_RES);
export const SWITCH = z.optional(z.boolean('true or false'));
export const TEXT = z.optional(z.string('a string'));
export const CALLBACK = z.optional(z.custom((value) => typeof value === 'function', 'a function'));

/** The rules for `RunOptions`. */
export const RUN_RULES = {
  workers: z.optional(wholeNumber(1, MAX_WORKERS)),
  pool: z.optional(z.custom((value) => value instanceof LazyPool, 'a pool from createPool()')),
  signal: z.optional(z.custom((value) => value instanceof AbortSignal, 'an AbortSignal')),
  anonymous: SWITCH,
};

export const REPORT_RULES = { onProgress: CALLBACK, onWarning: CALLBACK };
const BOX =
  'west, south, east and north in degrees, within ±180 and ±90 and with south <= north, such as 5.9,45.8,10.5,47.8';
export const FILTER_RULES = { bbox: z.optional(z.custom(isBox, BOX)), where: TEXT };
export const READ_RULES = { layer: TEXT, encoding: TEXT, keepNested: SWITCH, ...FILTER_RULES };
export const COORDINATE_RULES = { crs: TEXT, overrideCrs: TEXT, geometryColumn: TEXT };
export const POINT_RULES = { lat: TEXT, lng: TEXT, ...COORDINATE_RULES, skipInvalid: SWITCH };
export const EDGE_RULES = {
  edges: z.optional(oneOf(EDGES)),
  longEdges: z.optional(oneOf(LONG_EDGES)),
  oriented: SWITCH,
};
export const ROW_RULES = { geometry: z.optional(oneOf(CELL_GEOMETRIES)), id: z.optional(oneOf(ID_TYPES)) };
export const BATCH_RULES = { ...ROW_RULES, reuseBuffers: SWITCH };
export const FORMAT_RULE = z.optional(oneOf(OUTPUT_FORMATS));

/** Spark takes a resolution 14 id, such as 8e283082..., for a number when it is a folder's value. */
const MAX_PARTITION_RES = 13;
export const MAX_SHARDS = 100_000;

export const LAYOUT_RULES = {
  ...ROW_RULES,
  parquetEncoding: z.optional(oneOf(PARQUET_ENCODINGS)),
  partitionRes: z.optional(wholeNumber(0, MAX_PARTITION_RES)),
  fileRows: z.optional(wholeNumber(1000)),
};

export const WRITE_RULES = {
  ...LAYOUT_RULES,
  format: FORMAT_RULE,
  force: SWITCH,
  resume: SWITCH,
  shard: z.optional(z.custom(isShard, `an index and a count, such as 3/64, with index <= count <= ${MAX_SHARDS}`)),
};

function isBox(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 4 || value[1] > value[3]) return false;
  return [...value].every((side, at) => typeof side === 'number' && Math.abs(side) <= (at % 2 ? 90 : 180));
}

function isShard(value: unknown): boolean {
  const { index, count } = (value ?? {}) as Shard;
  return [index, count].every(Number.isInteger) && count >= 1 && count <= MAX_SHARDS && index >= 0 && index <= count;
}

export function namesOf(what: string): z.ZodMiniType<readonly string[] | undefined> {
  return z.optional(z.array(z.string(`a list of ${what} names`), `a list of ${what} names`));
}

/** What every scan takes from a job's options. */
export function scanOptionsOf({
  layer,
  encoding,
  keepNested,
  crs,
  overrideCrs,
  bbox,
  where,
  longEdges,
  oriented,
}: ReadOptions & CoordinateOptions & EdgeOptions): ScanOptions {
  return { layer, encoding, keepNested, bbox, where, longEdges, oriented, crs, overrideCrs };
}

/** The command's name for an option: `maxCells` is `--max-cells`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function invalidOption(message: string): HexmillError {
  return new HexmillError('INVALID_OPTION', message);
}

/** Refuses options that break the rules or have none. Messages name the flag, which also tells the option. */
export function checkOptions(options: unknown, rules: z.core.$ZodShape): void {
  const issues = z.strictObject(rules).safeParse(options ?? {}).error?.issues;
  if (!issues) {
    const { pool, workers } = (options ?? {}) as Record<string, unknown>;
    if (pool && workers) throw invalidOption('A pool has its own number of threads. Give pool or workers, not both.');
    return;
  }
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  if (unknown) {
    throw invalidOption(`There is no option "${unknown.keys[0]}". The options are ${Object.keys(rules).join(', ')}.`);
  }
  const [{ path, message }] = issues;
  if (path.length === 0) throw invalidOption('The options must be an object.');
  const name = String(path[0]);
  const given = (options as Record<string, unknown> | undefined)?.[name];
  if (given === undefined) throw invalidOption(`${flagOf(name)} is required: ${message}.`);
  const shown = typeof given === 'string' ? `"${given}"` : typeof given === 'number' ? String(given) : null;
  throw invalidOption(`${flagOf(name)} must be ${message}${shown ? `, not ${shown}` : ''}.`);
}
