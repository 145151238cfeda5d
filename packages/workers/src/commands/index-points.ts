import { UNKNOWN_ORIGIN } from '@hexmill/arrow-io/batch/layout';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { RecordBatch } from 'apache-arrow';
import type { PointColumnOptions } from '../options.js';
import {
  BATCH_RULES,
  type BatchOptions,
  checkOptions,
  POINT_RULES,
  RESOLUTION,
  WRITE_RULES,
  type WriteOptions,
} from '../options.js';
import { type Command, recordBatches } from '../pipeline/command.js';
import { writeRows } from '../pipeline/write.js';
import type { TableOptions } from './tables.js';
import { readPoints, TABLE_RULES, type TableSummary, tableSummaryOf } from './tables.js';

interface PointInputOptions extends TableOptions, PointColumnOptions {
  /** The H3 resolution, 0 to 15. */
  readonly res: number;
}

export interface IndexOptions extends PointInputOptions, WriteOptions {}
export interface IndexBatchOptions extends PointInputOptions, BatchOptions {}

export const INDEX_RULES = { res: RESOLUTION, ...POINT_RULES, ...TABLE_RULES };

export const indexCommand: Command<PointInputOptions> = async (job, source, options, scanning) => {
  const { res, lat = null, lng = null, skipInvalid } = options;
  const { scan, properties, addsCoordinates } = await readPoints(job, source, options, { res, ...scanning });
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
