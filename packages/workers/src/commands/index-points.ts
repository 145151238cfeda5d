import { UNKNOWN_ORIGIN } from '@hexmill/arrow-io/batch/layout';
import { FLOAT64 } from '@hexmill/arrow-io/batch/types';
import { pointRole } from '@hexmill/arrow-io/scan/points';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { RecordBatch } from 'apache-arrow';
import type { CoordinateOptions } from '../options.js';
import {
  BATCH_RULES,
  type BatchOptions,
  COORDINATE_RULES,
  checkOptions,
  RESOLUTION,
  SWITCH,
  scanOptionsOf,
  TEXT,
  WRITE_RULES,
  type WriteOptions,
} from '../options.js';
import { type Command, recordBatches } from '../pipeline/command.js';
import { writeRows } from '../pipeline/write.js';
import type { TableOptions } from './tables.js';
import { TABLE_RULES, type TableSummary, tableSummaryOf } from './tables.js';

interface PointInputOptions extends TableOptions, CoordinateOptions {
  /** The H3 resolution, 0 to 15. */
  readonly res: number;
  /** The columns of latitudes and longitudes, where their names are not the usual ones. */
  readonly lat?: string;
  readonly lng?: string;
  /** Leaves out rows with no valid point, with a warning. */
  readonly skipInvalid?: boolean;
}

export interface IndexOptions extends PointInputOptions, WriteOptions {}
export interface IndexBatchOptions extends PointInputOptions, BatchOptions {}

const INDEX_RULES = { res: RESOLUTION, lat: TEXT, lng: TEXT, ...COORDINATE_RULES, skipInvalid: SWITCH, ...TABLE_RULES };
const COORDINATES = ['lat', 'lng'].map((name) => ({ name, type: FLOAT64 }));

const indexCommand: Command<PointInputOptions> = async (job, source, options, scanning) => {
  const { res, keep, lat = null, lng = null, skipInvalid } = options;
  const scan = await job.scan(source, await pointRole(options), {
    ...scanOptionsOf(options),
    keep: keep ?? 'all',
    res,
    ...scanning,
  });
  // A geometry is not carried through, so its point would otherwise be lost.
  const addsCoordinates = !keep && scan.choices.some(({ geometry }) => geometry);
  const properties = addsCoordinates ? [...scan.fields, ...COORDINATES] : scan.fields;
  return {
    scan,
    operators: [{ kind: 'index', res, addsCoordinates }],
    skipInvalid,
    columns: { feature: false, fraction: false, properties, metadata: { ...UNKNOWN_ORIGIN, res } },
    phase: 'reading',
    keepsRows: !skipInvalid,
    settings: { command: 'index', res, lat, lng },
  };
};

/**
 * A table of points again, as Arrow record batches in the same order, with the cell of each point as its first column.
 *
 * @example
 * for await (const batch of index('trips.parquet', { res: 9 })) console.log(batch.getChild('cell'));
 */
export async function* index(source: Source, options: IndexBatchOptions): AsyncGenerator<RecordBatch, void, undefined> {
  checkOptions(options, { ...INDEX_RULES, ...BATCH_RULES });
  yield* recordBatches<IndexBatchOptions>(indexCommand, source, options);
}

/**
 * Writes what `index` gives to a file, to a stream, or to a dataset if the path ends in a slash.
 *
 * @example
 * await indexTo('trips.csv', 'trips.parquet', { res: 9, lat: 'pickup_lat', lng: 'pickup_lng' });
 */
export async function indexTo(source: Source, destination: Destination, options: IndexOptions): Promise<TableSummary> {
  const check = (): void => checkOptions(options, { ...INDEX_RULES, ...WRITE_RULES });
  return tableSummaryOf(await writeRows<IndexOptions>(indexCommand, source, destination, options, check));
}
