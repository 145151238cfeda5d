import { MODES } from '@hexmill/core/tiler/fill-spec';
import type { GeometryOptions } from '@hexmill/core/tiler/geometry-options';
import * as z from 'zod/mini';
import {
  type BatchOptions,
  COORDINATE_RULES,
  type CoordinateOptions,
  checkOptions,
  EDGE_RULES,
  invalidOption,
  namesOf,
  oneOf,
  type PartitionOptions,
  READ_RULES,
  REPORT_RULES,
  RESOLUTION,
  type ReadOptions,
  ROW_RULES,
  type RowOptions,
  RUN_RULES,
  SWITCH,
  type WriteOptions,
  wholeNumber,
} from '../options.js';
import type { ReportOptions } from '../pipeline/report.js';
import type { RunOptions } from '../run/runner.js';

/** What `fill`, `fillTo` and `count` have in common. Each option mirrors the flag of the same name. */
export interface JobOptions
  extends GeometryOptions,
    ReadOptions,
    CoordinateOptions,
    Omit<RowOptions, 'parquetEncoding'>,
    RunOptions,
    ReportOptions {
  /** The H3 resolution, 0 to 15. */
  readonly res: number;
  /** Adds the column `core`: whether the cell lies wholly inside. The default mode becomes `overlap`. */
  readonly core?: boolean;
  /** Refuses a job of more rows than this before it gives any. */
  readonly maxCells?: number;
  /** Carries on past invalid features, with a warning for each. */
  readonly skipInvalid?: boolean;
  /** The properties to put on each row. */
  readonly keep?: readonly string[];
  readonly keepAll?: boolean;
}

export interface FillOptions extends JobOptions, BatchOptions {}

export interface FillToOptions extends JobOptions, WriteOptions {}

export const JOB_RULES = {
  res: RESOLUTION,
  mode: z.optional(oneOf(MODES)),
  ...EDGE_RULES,
  compact: SWITCH,
  union: SWITCH,
  fraction: SWITCH,
  core: SWITCH,
  keepSmall: SWITCH,
  maxCells: z.optional(wholeNumber(0)),
  skipInvalid: SWITCH,
  ...COORDINATE_RULES,
  ...READ_RULES,
  keep: namesOf('property'),
  keepAll: SWITCH,
  ...ROW_RULES,
  ...RUN_RULES,
  ...REPORT_RULES,
};

/** Checks all that can be checked before the input is opened. `rules` are those beyond `JOB_RULES`. */
export function checkJobOptions(options: JobOptions & PartitionOptions, rules: z.core.$ZodShape = {}): void {
  checkOptions(options, { ...JOB_RULES, ...rules });
  const { union, fraction, keep, keepAll, partitionRes = 0, res } = options;
  if (keep && keepAll) throw invalidOption('--keep-all already keeps every property. Leave out --keep.');
  if (union && fraction) {
    throw invalidOption('--fraction is the share that one feature covers, but --union merges the features. Drop one.');
  }
  if (union && options.core) {
    throw invalidOption('--core tells whether one feature holds the cell, but --union merges the features. Drop one.');
  }
  if (union && (keepAll || keep?.length)) {
    throw invalidOption('--union merges the features, so a row has no properties to keep. Drop --union or --keep.');
  }
  if (partitionRes > res) throw invalidOption(`--partition-res must be at most --res (${res}), not ${partitionRes}.`);
}
