import {
  CELL_GEOMETRIES,
  type CellGeometry,
  ID_TYPES,
  type IdType,
  OUTPUT_FORMATS,
  type OutputFormat,
} from '@hexmill/arrow-io/formats/encoding';
import { EDGES, type FillSpec, LONG_EDGES, MODES } from '@hexmill/core/tiler/fill-spec';
import { type GeometryOptions, specWithDefaults } from '@hexmill/core/tiler/geometry-options';
import * as z from 'zod/mini';
import {
  CALLBACK,
  checkOptions,
  invalidOption,
  oneOf,
  RESOLUTION,
  RUN_RULES,
  SWITCH,
  TEXT,
  wholeNumber,
} from '../options.js';
import type { ReportOptions } from '../report.js';
import type { RunOptions } from '../run/runner.js';

/** What `fill`, `fillTo` and `count` have in common. Each option mirrors the flag of the same name. */
export interface JobOptions extends GeometryOptions, RunOptions, ReportOptions {
  /** The H3 resolution, 0 to 15. */
  readonly res: number;
  /** Refuses a job of more rows than this before it gives any. */
  readonly maxCells?: number;
  /** Carries on past invalid features, with a warning for each. */
  readonly skipInvalid?: boolean;

  /** The CRS of input that names none. */
  readonly crs?: string;
  readonly layer?: string;
  readonly geometryColumn?: string;
  /** The character encoding of text that does not mark its own. */
  readonly encoding?: string;

  /** The properties to put on each row. */
  readonly keep?: readonly string[];
  readonly keepAll?: boolean;
  /** Adds each cell's outline or centre. */
  readonly geometry?: CellGeometry;
  /** The type of the `cell` column: by default `int64` in binary formats and `hex` in text. */
  readonly id?: IdType;
}

export interface FillOptions extends JobOptions {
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

export interface FillToOptions extends JobOptions, PartitionOptions {
  /** By default, what the path's extension says, or `csv` for a stream. */
  readonly format?: OutputFormat;
  /** Replaces existing output. */
  readonly force?: boolean;
  /** Continues an unfinished dataset. */
  readonly resume?: boolean;
  /** Writes one share of a dataset, which `commit` then finishes. */
  readonly shard?: Shard;
}

/** Spark takes a resolution 14 id, such as 8e283082..., for a number when it is a folder's value. */
const MAX_PARTITION_RES = 13;
export const MAX_SHARDS = 100_000;

export const JOB_RULES = {
  res: RESOLUTION,
  mode: z.optional(oneOf(MODES)),
  edges: z.optional(oneOf(EDGES)),
  longEdges: z.optional(oneOf(LONG_EDGES)),
  oriented: SWITCH,
  compact: SWITCH,
  union: SWITCH,
  fraction: SWITCH,
  keepSmall: SWITCH,
  maxCells: z.optional(wholeNumber(0)),
  skipInvalid: SWITCH,
  crs: TEXT,
  layer: TEXT,
  geometryColumn: TEXT,
  encoding: TEXT,
  keep: z.optional(z.array(z.string('a list of property names'), 'a list of property names')),
  keepAll: SWITCH,
  geometry: z.optional(oneOf(CELL_GEOMETRIES)),
  id: z.optional(oneOf(ID_TYPES)),
  ...RUN_RULES,
  onProgress: CALLBACK,
  onWarning: CALLBACK,
};

export const FILL_RULES = { ...JOB_RULES, reuseBuffers: SWITCH };

export const PARTITION_RULES = {
  partitionRes: z.optional(wholeNumber(0, MAX_PARTITION_RES)),
  fileRows: z.optional(wholeNumber(1000)),
};

function isShard(value: unknown): boolean {
  const { index, count } = (value ?? {}) as Shard;
  return [index, count].every(Number.isInteger) && count >= 1 && count <= MAX_SHARDS && index >= 0 && index <= count;
}

export const FILL_TO_RULES = {
  ...JOB_RULES,
  ...PARTITION_RULES,
  format: z.optional(oneOf(OUTPUT_FORMATS)),
  force: SWITCH,
  resume: SWITCH,
  shard: z.optional(z.custom(isShard, `an index and a count, such as 3/64, with index <= count <= ${MAX_SHARDS}`)),
};

/** Checks all that can be checked before the input is opened. */
export function checkJobOptions(options: JobOptions & PartitionOptions, rules: z.core.$ZodShape): void {
  checkOptions(options, rules);
  const { union, fraction, keep, keepAll, partitionRes = 0, res } = options;
  if (keep && keepAll) throw invalidOption('--keep-all already keeps every property. Leave out --keep.');
  if (union && fraction) {
    throw invalidOption('--fraction is the share that one feature covers, but --union merges the features. Drop one.');
  }
  if (union && (keepAll || keep?.length)) {
    throw invalidOption('--union merges the features, so a row has no properties to keep. Drop --union or --keep.');
  }
  if (partitionRes > res) throw invalidOption(`--partition-res must be at most --res (${res}), not ${partitionRes}.`);
}

/** The rules to fill by, with defaults from what the input declares. Refuses combinations that mean nothing. */
export function fillSpecOf(options: JobOptions, declared?: { geodesic: boolean; oriented: boolean }): FillSpec {
  return specWithDefaults(options.res, options, declared);
}
