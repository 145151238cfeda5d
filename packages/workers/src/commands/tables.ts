// What the commands that read one table and write another have in common.

import type { Field } from '@hexmill/arrow-io/batch/types';
import { FLOAT64 } from '@hexmill/arrow-io/batch/types';
import { listNames } from '@hexmill/arrow-io/problems';
import { cellRole, commonLayout } from '@hexmill/arrow-io/scan/cells';
import { pointRole } from '@hexmill/arrow-io/scan/points';
import type { Scan, ScanOptions } from '@hexmill/arrow-io/scan/scan';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { PointColumnOptions } from '../options.js';
import {
  invalidOption,
  namesOf,
  READ_RULES,
  REPORT_RULES,
  type ReadOptions,
  type RowOptions,
  RUN_RULES,
  SWITCH,
  scanOptionsOf,
  TEXT,
} from '../options.js';
import type { Command } from '../pipeline/command.js';
import type { Job } from '../pipeline/job.js';
import type { ReportOptions } from '../pipeline/report.js';
import type { Outcome } from '../pipeline/write.js';
import type { RunOptions } from '../run/runner.js';
import { OF_COLUMNS } from '../statistics/statistics.js';

export interface TableOptions extends ReadOptions, RunOptions, ReportOptions {
  /** The columns to carry through; by default, all. */
  readonly keep?: readonly string[];
}

export interface CellInputOptions extends TableOptions {
  /** The column of cell ids; by default `cell`, or else the one with a name such as `h3` or `h3_index`. */
  readonly column?: string;
}

export interface GroupOptions extends CellInputOptions {
  /** Treats all rows as one set of cells, with no other columns. */
  readonly union?: boolean;
}

export interface TableSummary {
  readonly rowsRead: number;
  /** For `dissolveTo`, GeoJSON features. */
  readonly rowsWritten: number;
  readonly seconds: number;
}

export interface MatchSummary extends TableSummary {
  /** Invalid rows that `skipInvalid` passed over. */
  readonly skippedRows: number;
  /** Valid rows that were left out, because they reach no cell or no zone; null for a shard. */
  readonly unmatchedRows: number | null;
}

const COORDINATES = ['lat', 'lng'].map((name) => ({ name, type: FLOAT64 }));

export const STATISTIC_RULES = {
  count: SWITCH,
  coverage: SWITCH,
  ...Object.fromEntries(OF_COLUMNS.map((kind) => [kind, namesOf('column')])),
};
export const TABLE_RULES = { keep: namesOf('column'), ...READ_RULES, ...RUN_RULES, ...REPORT_RULES };
export const CELL_INPUT_RULES = { column: TEXT, ...TABLE_RULES };
export const GROUP_RULES = { union: SWITCH, ...CELL_INPUT_RULES };

export function tableSummaryOf({ rowsRead, rows, seconds }: Outcome): TableSummary {
  return { rowsRead, rowsWritten: rows, seconds };
}

export function matchSummaryOf(outcome: Outcome): MatchSummary {
  return { ...tableSummaryOf(outcome), skippedRows: outcome.skipped, unmatchedRows: outcome.empty };
}

export async function readPoints(
  job: Job,
  source: Source,
  options: TableOptions & PointColumnOptions,
  scanning: ScanOptions,
): Promise<{ scan: Scan; properties: readonly Field[]; addsCoordinates: boolean }> {
  const { keep } = options;
  const scan = await job.scan(source, await pointRole(options), {
    ...scanOptionsOf(options),
    keep: keep ?? 'all',
    ...scanning,
  });
  // A geometry is not carried through, so its point would otherwise be lost.
  const addsCoordinates = !keep && scan.choices.some(({ geometry }) => geometry);
  return { scan, properties: addsCoordinates ? [...scan.fields, ...COORDINATES] : scan.fields, addsCoordinates };
}

/** The input of a command that gives other cells than it reads. Warns of the columns that it cannot carry. */
export const readCells: Command<GroupOptions & RowOptions> = async (job, source, options, scanning) => {
  const { column, keep, union = false, geometry } = options;
  if (union && keep?.length) {
    throw invalidOption('--union merges all rows, so a row has no columns to keep. Drop --union or --keep.');
  }
  const role = cellRole({ column, keep, feature: !union, fraction: false });
  const scan = await job.scan(source, role, {
    ...scanOptionsOf(options),
    keep: union ? [] : (keep ?? 'all'),
    ...scanning,
  });
  const lost = [...new Set(scan.choices.flatMap(({ leftOut }) => leftOut))].filter(
    (name) => !(geometry && name === 'geometry'),
  );
  if (lost.length > 0 && !keep && !union) {
    const message = `Left out ${listNames(lost)}, which would not be true of the result. Name the columns to carry with --keep.`;
    job.warn({ code: 'COLUMNS_LEFT_OUT', message });
  }
  const columns = { ...commonLayout(scan.choices), properties: scan.fields };
  return { scan, operators: [], columns, phase: 'reading', settings: { column: column ?? null, union } };
};
